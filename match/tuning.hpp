// The tuning values of this layer.
#pragma once

#include <cstddef>

namespace surmise::tuning {
// clang-format off

// Covers by enumeration.
constexpr std::size_t most_items_enumerated = 6;
constexpr std::size_t steps_to_enumerate = 300'000;

// Branch and bound.
constexpr std::size_t largest_table = std::size_t{1} << 24U;  // in entries; a larger problem goes to Z3
constexpr std::size_t swaps_per_node = 8;                     // that local search gets
constexpr double highest_dual = 0x1p32;                       // which keeps rounding errors in a bound small
constexpr std::size_t items_tried_for_a_branch = 8;
constexpr double trials_of_an_item = 8;                       // before its pseudocost is trusted
constexpr std::size_t trial_pivots = 20;
constexpr double feasibility_tolerance = 1e-4;
constexpr float smallest_pivot = 1e-3F;

// clang-format on
}  // namespace surmise::tuning
