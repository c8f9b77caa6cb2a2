#pragma once

#include <cstdint>

namespace surmise {

enum class Truth : std::uint8_t { False, True, Unknown };

}  // namespace surmise
