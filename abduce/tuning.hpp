// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

constexpr std::size_t axioms_worth_a_thread = 300;  // with fewer, a side job is done before its thread starts

// Forgetting goals in turns.
constexpr std::uint64_t first_quota = 4000;  // inferences in a goal's first turn; each turn has half as many
                                             // again

// The list.
constexpr std::size_t first_combinations = 16;       // taken best first before any is filtered
constexpr std::size_t tolerated_combinations = 200;  // that fail before the reasoner is asked for an uncovered
                                                     // one
constexpr std::uint64_t longest_list = 5'000'000;    // in symbols; a longer one ends the run at the size limit
constexpr std::size_t names_to_keep = 5;             // suggested when nothing explains the observation
constexpr unsigned usual_unfolding = 3;              // how often a fixpoint is unfolded for a patch
constexpr unsigned further_unfoldings = 8;           // to try while the unfolding is inconsistent

// The neighbours of a factor or an axiom.
constexpr std::size_t few_to_compare = 64;          // each with all others; a name that more share links none
constexpr std::size_t enough_neighbours = 12;
constexpr std::size_t axioms_for_neighbours = 200;  // that are read to find them

// Shortest first.
constexpr unsigned largest_size = 9;                    // in names, to which the search goes
constexpr std::uint32_t largest_hypothesis = 100'000;   // in symbols, with which it goes on to the next size
constexpr std::uint32_t longest_short_one = 400;        // in symbols, that is listed
constexpr std::size_t alternatives_of_a_size = 40;      // that are listed for one goal
constexpr std::size_t previews = 5;                     // explanations that are shown before the answer
constexpr double seconds_for_previews = 5;              // beside the exact work
constexpr double share_for_previews = 0.1;              // of the time limit, before it

// After a limit.
constexpr double share_for_salvage = 0.2;     // of the time limit, by which salvage starts early,
constexpr double seconds_for_salvage = 1;     // but no more than this
constexpr double share_before_writing = 0.8;  // of that time; the rest is for the report
constexpr double seconds_of_grace = 0.15;     // that it has at least
constexpr double share_for_search = 0.7;      // of its time; the rest is for the list
constexpr std::size_t costliest_names = 5;    // that the answer names

// Refinement.
constexpr double share_for_one_answer = 0.5;  // of the time left, so that one hard signature leaves some for
                                              // the others

// clang-format on
}  // namespace surmise::tuning
