// The tuning values of this layer.
#pragma once

#include <cstddef>

namespace surmise::tuning {
// clang-format off

// The terminal.
constexpr std::size_t help_width = 100;  // in columns
constexpr int history_length = 1000;     // in lines
constexpr std::size_t completions_shown = 40;

// clang-format on
}  // namespace surmise::tuning
