// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// Problems.
constexpr unsigned attempts_in_chapter_7 = 20;                 // at an open observation; section 7.6.2 then
                                                               // takes what it has
constexpr unsigned attempts_in_chapter_6 = 2000;               // section 6.5 then gives the ontology up
constexpr std::uint64_t steps_to_check_a_problem = 5'000'000;  // not seconds, so that a slow machine generates
                                                               // the same

// Observations. The thesis gives the number of individuals, and leaves the depth and the odds open.
constexpr std::size_t enough_individuals = 5;
constexpr unsigned observation_depth = 2;
constexpr std::size_t odds_of_property_assertion = 4;  // one in so many

// clang-format on
}  // namespace surmise::tuning
