// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// Steps of the reasoner for a check that may stay undecided.
constexpr std::uint64_t short_try = 10'000;
constexpr std::uint64_t usual_try = 100'000;
constexpr std::uint64_t long_try = 200'000;
constexpr std::uint64_t longest_try = 2'000'000;

// Judging one of many candidates by its model.
constexpr std::size_t few_rivals = 48;         // are all denied in each check
constexpr unsigned rounds_against_rivals = 4;  // then the candidate's module decides which are

// Induction over a least fixpoint.
constexpr std::size_t fixpoints_for_induction = 8;             // tried in one check
constexpr std::uint32_t largest_fixpoint_for_induction = 500;  // in symbols
constexpr std::size_t axioms_for_invariants = 50;              // read for each name

// Splitting a hypothesis into cases.
constexpr std::size_t most_cases_of_a_conjunction = 256;  // one that multiplies out to more stays whole
constexpr std::size_t most_cases_of_a_hypothesis = 20000;
constexpr std::size_t most_statements_pulled_out = 4;     // of one restriction; each doubles the cases
constexpr std::uint32_t largest_to_rephrase = 2000;       // in symbols

// Simplification.
constexpr std::int64_t simplifying_allowance = 6'000'000;    // for one hypothesis, in calls and their symbols
constexpr std::int64_t cost_of_a_simplifying_call = 100;     // in that measure
constexpr std::uint64_t steps_to_simplify = 5000;            // of the reasoner for one check
constexpr std::uint64_t steps_per_concept_to_simplify = 20;  // on top of those
constexpr std::size_t parts_passed_to_a_successor = 4;       // of what is known of its parent
constexpr std::uint32_t largest_passed_to_a_successor = 16;  // in symbols
constexpr std::size_t most_parts_across_successors = 50;     // of a filler whose parts are compared
constexpr std::uint32_t largest_inclusion_to_simplify = 60;  // in symbols

// Classes that an explanation empties.
constexpr std::size_t emptied_classes_named = 10;           // for one explanation
constexpr std::uint64_t steps_for_incoherence = 5'000'000;  // over all explanations

// clang-format on
}  // namespace surmise::tuning
