// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// Resolution.
constexpr std::uint64_t steps_to_save_work = 20'000;  // of the reasoner, for a try that can only spare
                                                      // inferences
constexpr std::uint64_t inferences_per_check = 20;    // what a check of the reasoner counts as
constexpr std::size_t few_conditions = 5;             // conditional restrictions that are combined one by one,
                                                      // not absorbed
constexpr unsigned max_times_bundled = 64;            // bundling makes new literals, so it must stop for
                                                      // saturation to end
constexpr unsigned told_steps = 4;                    // how far a consequence without saturation follows the
                                                      // TBox
constexpr std::size_t told_partners = 30;             // clauses that it reads for one literal

// Definer elimination.
constexpr std::uint32_t max_result_height = 2000;              // terms are processed recursively, so they must
                                                               // fit a thread's stack
constexpr unsigned unfoldings_to_compare = 3;                  // with a fixpoint, to find an equivalent one
constexpr std::uint32_t largest_unfolding_to_compare = 20000;  // in symbols
constexpr std::uint32_t symbols_when_shortened = 400;          // of a consequence at a limit
constexpr std::uint32_t symbols_for_a_part = 12;               // that each part of it gets at least

// Ackermann's lemma.
constexpr std::uint32_t max_clause_size = 5'000'000;      // in symbols; a larger one ends the run at the size
                                                          // limit
constexpr std::uint64_t max_plain_growth = 2'000'000;     // a step that would write more is left to resolution,
                                                          // which shares what it derives
constexpr std::uint32_t largest_definition = 200;         // in symbols, that is put in the place of its name
constexpr std::size_t most_conditions_of_a_property = 8;  // every subset of them is a case

// clang-format on
}  // namespace surmise::tuning
