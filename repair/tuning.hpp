// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// The checks of edits, in steps of the reasoner.
constexpr std::uint64_t steps_to_search = 400'000;     // for the gaps
constexpr std::uint64_t steps_for_each_edit = 60'000;
constexpr std::uint64_t steps_for_coherence = 20'000;  // of one edit
constexpr std::uint64_t steps_for_one_check = 100'000;

// The list.
constexpr std::size_t proposals_for_each_edit = 20;
constexpr std::size_t most_edits = 10'000;
constexpr std::size_t most_incoherent_edits = 3;
constexpr std::size_t emptied_classes_of_an_edit = 5;  // that are named
constexpr std::size_t definitions_checked = 5;
constexpr std::uint32_t largest_side_of_an_edit = 24;  // in symbols

// The search backwards from the observation.
constexpr std::size_t most_subgoals = 60'000;
constexpr std::size_t most_gaps = 60;
constexpr std::size_t most_cases_of_a_gap = 40;
constexpr double small_step = 0.3;             // the cost of a step to a subclass, a disjunct or a successor
constexpr double long_step = 1.5;              // of one to a rarer kind of reason
constexpr std::size_t most_holders = 150;      // classes above the subject that an edit may be about
constexpr std::size_t most_pairs = 1'000'000;  // of those and targets
constexpr std::size_t targets_to_define = 400;
constexpr std::size_t most_genera = 40;
constexpr std::size_t most_differentiae = 10;
constexpr std::size_t namesakes_to_define = 200;
constexpr std::size_t most_analogies = 2;      // for each side of a gap
constexpr std::size_t guesses_for_a_class = 4;

// Similar classes.
constexpr std::size_t peers_by_name = 20;
constexpr std::size_t largest_group = 200;  // a larger one says little about its members
constexpr int farthest_number = 4;          // how far apart two identifiers may be
constexpr std::size_t namesakes_for_patterns = 1000;
constexpr std::size_t most_patterns = 15;
constexpr double least_recurring = 0.65;    // one word that recurs, but not as the last, has two thirds
constexpr double least_likeness = 0.5;
constexpr double doubt = 2;                 // keeps a match of nothing but common words from counting as a full
                                            // one
constexpr std::size_t stem_length = 4;      // in letters

// The log-odds of each kind of axiom before any evidence. A named superclass has 0.
constexpr double odds_of_restriction = -0.5;
constexpr double odds_of_disjointness = -1;
constexpr double odds_of_domain = -3;
constexpr double odds_of_other = -2;
constexpr double odds_of_definition = -2.5;

// Evidence about the left side.
constexpr double for_no_parent = 3;
constexpr double for_no_domain = 1.5;
constexpr double for_individual = 3;
constexpr double per_step_up = -0.2;
constexpr double per_log_of_descendants = -0.2;

// Evidence about the right side, and the two together.
constexpr double per_log_of_uses = 0.5;
constexpr double for_recurring_name = 5;
constexpr double for_peers_by_name = 4;
constexpr double for_peers_by_structure = 4;
constexpr double for_peers_by_number = 3.5;
constexpr double for_nothing_else_new = 1.5;
constexpr double for_closure = 5;
constexpr double for_siblings = 4;

// Evidence for a definition.
constexpr double for_making_up_the_name = 9;
constexpr double for_defining_an_orphan = 3;
constexpr double for_a_stated_part = 1.5;
constexpr double for_a_property_new_to_definitions = -5;
constexpr double for_all_that_is_stated = 5;
constexpr double for_a_usual_property = 3;
constexpr double per_step_up_to_a_part = -0.15;

// clang-format on
}  // namespace surmise::tuning
