// Helpers for UTF-8 text.
#pragma once

#include <string>
#include <string_view>

namespace surmise {

// The text as valid UTF-8 on one line that is safe on a terminal: control characters, direction overrides and
// stray bytes are spelt out as \uXXXX.
std::string printable(std::string_view text);

}  // namespace surmise
