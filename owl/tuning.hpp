// The tuning values of this layer.
#pragma once

#include <cstddef>

namespace surmise::tuning {
// clang-format off

// Reading. What a file may not exceed is in limits.hpp.
constexpr std::size_t read_block = std::size_t{1} << 18U;  // in bytes
constexpr std::size_t longest_label = 2000;                // how far a closing quote is sought

// Messages.
constexpr std::size_t ambiguous_names_listed = 8;
constexpr std::size_t similar_names_listed = 3;
constexpr std::size_t longest_compared_name = 300;  // in bytes
constexpr std::size_t lines_with_suggestions = 10;  // each costs a pass over all names
constexpr std::size_t longest_quotation = 120;      // in characters

// clang-format on
}  // namespace surmise::tuning
