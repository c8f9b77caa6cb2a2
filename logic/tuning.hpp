// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// Terms.
constexpr std::uint32_t worth_remembering = 24;  // a term can be exponentially larger written out than shared,
                                                 // so one of this size is visited once
constexpr std::size_t terms_worth_keys = 256;    // a longer list is sorted by keys that are fetched once
constexpr std::size_t prefetch_stride = 8;       // how many axioms ahead a scan fetches
constexpr std::size_t prefetched_operands = 3;

// Minimal subsets.
constexpr std::size_t members_worth_a_table = 32;  // fewer are searched one by one

// clang-format on
}  // namespace surmise::tuning
