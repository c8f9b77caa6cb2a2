// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// The work allowed for one step of forgetting, in inferences.
constexpr std::uint64_t least_work = 100'000;
constexpr std::uint64_t work_per_symbol = 10;             // of the axioms that it works on
constexpr std::uint64_t growth_that_earns_work = 50'000;  // symbols that earlier steps have added
constexpr std::uint64_t symbols_per_inference = 5;        // that an impatient step may write
constexpr std::uint64_t growth_by_substitution = 4;       // how many times larger it may make the clauses
constexpr std::uint64_t inferences_between_looks = 1000;  // at the work done
constexpr std::uint64_t inferences_per_context = 50;      // what opening one counts as
constexpr std::uint64_t comparisons_per_inference = 50;   // of clauses, for subsumption
constexpr std::uint64_t visits_per_inference = 10;        // to parts of bodies, in definer elimination
constexpr std::size_t costliest_names_of_a_view = 5;      // named at a limit

// The size of a view, in symbols.
constexpr std::uint64_t max_view_size = 5'000'000;   // terms share their parts, but a file has to spell them
                                                     // out
constexpr std::uint32_t largest_repeated_side = 40;  // of an inclusion that is written as several

// Helper classes. Sizes are in symbols.
constexpr std::uint64_t large_growth = 10'000;      // up to here, a view is taken as it is
constexpr std::uint64_t growth_by_witnesses = 3;    // times that, and it is not tried without helpers
constexpr std::uint64_t gain_from_helpers = 2;      // how many times smaller they must make it
constexpr std::uint64_t size_without_sharing = 20;  // for each axiom that was replaced
constexpr std::uint64_t repetition_worth_a_helper = 60;
constexpr std::uint32_t smallest_shared_part = 4;

// Beyond ALC.
constexpr std::size_t longest_new_chain = 5;
constexpr std::size_t most_new_chains = 200;
constexpr std::uint64_t repetition_worth_exactness = 10'000;  // in symbols, by one step that surfaces

// Flattening through decision diagrams.
constexpr std::size_t most_parts_of_a_diagram = 1000;  // the operations recurse once for each
constexpr std::uint32_t steps_to_flatten = 2'000'000;

// Forgetting a property by cases.
constexpr std::size_t many_cases = 20'000;                // make a view hard to read, which only an exact one
                                                          // is worth
constexpr std::size_t few_cases = 256;                    // once the view cannot be exact
constexpr int fillers_worth_a_disjunction = 3;            // that the answer to one question settles
constexpr std::uint64_t steps_for_a_witness = 20'000;     // of the reasoner, for one check
constexpr std::uint64_t steps_for_witnesses = 10'000'000;  // over all checks

// Dropping what the view entails anyway.
constexpr std::uint64_t steps_to_tidy = 3'000'000;  // of the reasoner, in all
constexpr std::uint32_t largest_to_tidy = 2000;     // in symbols

// clang-format on
}  // namespace surmise::tuning
