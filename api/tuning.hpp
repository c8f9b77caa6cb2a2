// The tuning values of this layer.
#pragma once

#include <cstddef>

namespace surmise::tuning {
// clang-format off

// The guard around a call of the library.
constexpr double seconds_of_overrun = 3;                              // the engine stops by itself and keeps
                                                                      // what it has, so it gets far longer than
                                                                      // it should need
constexpr double seconds_between_looks = 0.005;                       // at the cancellation token
constexpr std::size_t bytes_worth_returning = std::size_t{4} << 20U;  // to the system after a call

// Questions.
constexpr double share_for_edits = 0.1;  // of the time; edits need no forgetting, so they are worth having
                                         // where that runs out

// clang-format on
}  // namespace surmise::tuning
