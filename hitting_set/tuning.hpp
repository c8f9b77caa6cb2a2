// The tuning values of this layer.
#pragma once

namespace surmise::tuning {
// clang-format off

// The search.
constexpr double share_before_comparing = 0.7;  // of the time; comparing the explanations gets what the search
                                                // leaves

// clang-format on
}  // namespace surmise::tuning
