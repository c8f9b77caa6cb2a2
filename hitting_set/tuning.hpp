// The tuning values of this layer.
#pragma once

#include <cstddef>

namespace surmise::tuning {
// clang-format off

// The search.
constexpr double share_before_comparing = 0.7;  // of the time; comparing the explanations gets what the search
                                                // leaves
constexpr std::size_t few_facts = 200;          // among which longer explanations are ruled out even if none
                                                // is asked for

// clang-format on
}  // namespace surmise::tuning
