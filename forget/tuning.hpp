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

// Edges that close a cycle.
constexpr std::uint64_t work_for_cycles = 30'000;      // in inferences
constexpr std::uint64_t steps_for_cycles = 1'000'000;  // of the reasoner, to find the clauses that are new
constexpr std::size_t most_cycles = 100;               // such clauses
constexpr std::size_t few_individuals = 6;             // between which each further edge is tried

// Chains, inverses and functional properties.
constexpr std::uint64_t work_with_paths = 20'000;     // after which they are left to backward chaining
constexpr std::uint32_t most_with_paths = 50'000;     // in symbols, at which definer elimination gives up
constexpr std::uint64_t visits_with_paths = 200'000;  // likewise, to the parts of bodies
constexpr std::uint32_t largest_with_paths = 2'000;   // in symbols; a larger result is tried without them,
constexpr std::uint32_t gain_without_paths = 4;       // and replaced by one that is so many times smaller

// Backward chaining.
constexpr unsigned size_of_a_supplement = 4;               // in names, of what is added to a result of resolution
constexpr std::uint32_t largest_supplement = 1'000;        // in symbols, unless that of size 2 is larger
constexpr std::uint64_t steps_for_a_supplement = 300'000;  // of the reasoner, to find what is new in it
constexpr unsigned depth_of_descriptions = 3;              // to which an element's successors are described
constexpr std::uint32_t largest_description = 150;         // in symbols; a larger one loses depth
constexpr std::uint32_t largest_listed_description = 8;    // a larger one is listed by its classes alone
constexpr std::size_t ways_to_combine = 6;                 // of each conjunct or filler, for the list
constexpr std::size_t ways_to_list = 400;                  // the nearest to the observation

// Definer elimination.
constexpr std::uint32_t max_result_height = 2000;              // terms are processed recursively, so they must
                                                               // fit a thread's stack
constexpr unsigned unfoldings_to_compare = 3;                  // with a fixpoint, to find an equivalent one
constexpr std::uint32_t largest_unfolding_to_compare = 20000;  // in symbols

// Ackermann's lemma.
constexpr std::uint32_t max_clause_size = 5'000'000;      // in symbols; a larger one ends the run at the size
                                                          // limit
constexpr std::uint64_t max_plain_growth = 2'000'000;     // a step that would write more is left to resolution,
                                                          // which shares what it derives
constexpr std::uint32_t largest_definition = 200;         // in symbols, that is put in the place of its name
constexpr std::size_t most_conditions_of_a_property = 8;  // every subset of them is a case

// clang-format on
}  // namespace surmise::tuning
