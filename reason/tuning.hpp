// The tuning values of this layer.
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise::tuning {
// clang-format off

// Patience, in steps.
constexpr std::uint64_t usual_patience = 3'000'000;  // settles all but very hard checks, and takes a second or
                                                     // two
constexpr std::uint64_t least_patience = 50'000;     // each check that gives up leaves the next a quarter, down
                                                     // to this
constexpr std::uint64_t largest_try = 100'000;       // a check with a bound up to this prepares no more than
                                                     // its bound allows
constexpr std::uint64_t steps_to_start_a_try = 100;  // what a try counts as, besides its steps

// Which engine goes first.
constexpr std::uint64_t steps_to_prepare_a_model = 2'000'000;  // for the saturation of the ontology that the
                                                               // model finder starts from
constexpr std::uint64_t lead_of_the_finder = 16;               // times the tableau's steps in a turn, since the
                                                               // finder starts afresh in each
constexpr unsigned turns_of_head_start = 2;                    // that the tableau has to itself, where its
                                                               // model is wanted
constexpr std::size_t rules_of_a_small_ontology = 10'000;      // on which it costs little to try the tableau
constexpr std::uint64_t steps_of_a_small_ontology = 100'000;   // of its saturation
constexpr std::ptrdiff_t assertions_of_a_crowd = 2'000;        // so many are left to the tableau's prototypes
constexpr std::uint64_t misses_of_a_detour = 2;                // the saturation is a detour once it has left so
                                                               // many checks open
constexpr std::uint64_t hits_before_a_detour = 20;             // or, for a large query, once it has decided so
                                                               // many
constexpr std::uint64_t size_of_a_large_query = 40;            // in symbols
constexpr std::uint64_t steps_of_a_quick_tableau = 5000;       // for a query, on average
constexpr unsigned failures_of_the_tableau = 3;                // before it loses the lead
constexpr std::int64_t steps_earned_by_a_try = 300;            // for the model finder's allowance
constexpr std::int64_t steps_worth_a_try = 2000;               // the least of that allowance that is used

// Saturation. Only the values on threads may change without changing answers.
constexpr std::size_t contexts_in_a_round = 4096;
constexpr std::size_t turns_worth_a_thread = 128;    // a smaller round runs on one
constexpr std::size_t turns_at_a_time = 16;          // that a thread takes
constexpr std::uint64_t work_per_turn = 40;          // in inferences
constexpr std::uint64_t work_per_step = 16;          // so that a step takes about as long as one of the tableau
constexpr std::uint32_t contexts_in_a_job = 1024;    // of a thread
constexpr std::size_t keys_to_begin_with = 20'000;   // contexts with several atoms in their key, before only
                                                     // ranges go into keys
constexpr std::size_t keys_per_plain_context = 4;    // on top of those
constexpr std::size_t keys_with_guards = 300;        // the same for keys that take in the conditions of rules
constexpr std::uint32_t largest_sought = 1U << 16U;  // in symbols; only shared subterms get this large

// Its use of the caches.
constexpr std::size_t few_atoms = 8;                      // are sought one by one
constexpr std::uint32_t atoms_fetched_ahead = 8;
constexpr std::size_t links_fetched_ahead = 256;
constexpr std::size_t contexts_worth_fetching = 20'000;   // fewer are in the cache
constexpr std::uint32_t many_lookups = 64;                // in one label, before it gets an index
constexpr std::size_t terms_per_axiom_for_an_array = 24;  // with more, atoms are found through a hash table

// The model finder.
constexpr std::uint64_t steps_to_begin_a_search = 100;
constexpr std::size_t classes_in_a_model = 64;    // that are given an instance at once
constexpr std::size_t obstacles_at_a_time = 200;  // that are blamed
constexpr std::size_t spare_cases = 200;          // tried without guessing, beyond those of the first statement

// The tableau's search.
constexpr std::uint64_t first_restart = 200;            // in conflicts; the interval doubles at every second
                                                        // restart
constexpr std::uint32_t longest_jump = 16;              // in levels; past it, and past the next, backtracking
                                                        // is chronological
constexpr std::size_t most_undone_facts = 300;
constexpr std::size_t farthest_disjunction = 200;       // how many are looked at for the next decision
constexpr std::size_t most_learned_clauses = 8000;      // then the long ones are dropped
constexpr std::size_t first_slots_of_a_trail = 1024;
constexpr std::size_t longest_lemma = 10;               // in literals
constexpr std::size_t lemmas_per_concept = 12;
constexpr std::size_t most_lemmas = 1U << 18U;
constexpr std::uint64_t base_steps_per_assertion = 50;  // in each turn, so that a large ABox alone is no reason
                                                        // to give up
constexpr std::uint64_t steps_to_compile_an_axiom = 5;

// What a disjunct costs; the cheapest is tried first.
constexpr unsigned atom_cost = 4;
constexpr unsigned successor_cost = 8;
constexpr unsigned merge_cost = 40;
constexpr unsigned inclusion_cost = 200;

// Its rules.
constexpr std::size_t most_triggers = 4096;    // of one axiom; shared subexpressions could make exponentially
                                               // many
constexpr std::uint32_t most_siblings = 1024;  // that are split off one proxy before the tableau gives up
constexpr unsigned few_successors = 6;         // a larger bound tries the pigeonhole principle before merging
constexpr std::uint32_t most_link_tags = 12;   // disturbed links that are told apart; past that, any link
                                               // counts

// Blocking and the cache of labels.
constexpr std::size_t first_validation = 24;                           // in new nodes
constexpr int offers_of_a_blocker = 4;                                 // cached labels tried for one node
constexpr std::size_t words_of_cached_labels = std::size_t{1} << 22U;  // then the cache starts afresh
constexpr std::size_t bytes_of_cached_reach = std::size_t{32} << 20U;

// Large ABoxes.
constexpr std::size_t roots_worth_prototypes = 200;
constexpr std::uint32_t concepts_worth_copying = 1000;  // into a fork, beyond those of the axioms
constexpr std::uint64_t steps_for_prototypes = 20'000;  // if they take more, the individuals have little in
                                                        // common
constexpr std::uint64_t steps_per_root = 20;            // on top of those
constexpr std::size_t most_parts_of_a_prototype = 8;

// Reading a model.
constexpr std::uint32_t evaluations_for_an_answer = 300'000;  // some tens of milliseconds
constexpr std::size_t many_elements = 4000;                   // in a larger model, an element is told apart by
                                                              // its parent alone
constexpr unsigned most_ancestors = 8;                        // by which it is told apart otherwise
constexpr std::uint32_t largest_evaluated = 1U << 16U;        // in symbols; only shared subterms get this large

// Properties.
constexpr std::size_t most_states = 1500;              // of an automaton; a property that needs more is left to
                                                       // the saturation
constexpr std::size_t most_states_to_reduce = 400;     // simulation is quadratic
constexpr std::size_t digits_of_a_cardinality = 1000;  // reading a number takes quadratic time
constexpr std::size_t deepest_roll = 1000;             // of anonymous individuals that are rolled up into a
                                                       // class expression

// Data.
constexpr std::size_t exact_digits = 1000;  // longer numbers are told apart, but not ordered
constexpr std::size_t most_comparisons_of_ranges = 1'000'000;
constexpr std::size_t most_values_counted = 24;
constexpr std::size_t work_to_confirm_data = 4'000'000;

// Modules and justifications.
constexpr std::uint32_t small_term = 64;                  // in symbols; a larger one is visited once
constexpr std::uint32_t huge_term = 1U << 22U;            // a larger axiom counts as not local
constexpr std::size_t most_names_to_sift = 64;            // of an axiom, for those that keep it local
constexpr std::uint32_t widest_axiom_to_move = 64;        // in symbols; a wider one is watched by all its names
constexpr std::size_t premises_worth_modules = 48;        // fewer are all posed in each check
constexpr std::size_t premises_for_a_name = 2;            // cost as much in a check as it does in a module
constexpr std::size_t axioms_worth_a_module = 32;         // and fewer are not thinned in runs
constexpr std::size_t growth_of_a_search = 6;             // the factor by which the set of candidate axioms
                                                          // grows
constexpr std::uint64_t least_steps_to_shrink = 500'000;  // for each check while a justification is made
                                                          // minimal
constexpr std::uint64_t times_the_first_check = 20;       // on top of those

// Classification.
constexpr std::uint64_t steps_between_reports = 200'000;  // of progress
constexpr std::size_t classes_in_a_share = 400;           // the shares are the same for any number of threads,
                                                          // and each has its own reasoner
constexpr std::size_t most_shares = 4;
constexpr std::size_t classes_in_a_batch = 64;            // that are given an instance in one model
constexpr std::uint64_t steps_for_a_batch = 150'000;
constexpr unsigned tries_for_a_batch = 4;
constexpr std::uint64_t steps_for_each_class = 1000;      // that a decided class earns for the others
constexpr std::uint64_t steps_for_each_property = 1000;   // likewise
constexpr std::uint64_t share_of_one_property = 8;        // one may use this part of the patience
constexpr std::uint64_t patience_for_a_root = 50'000;     // an empty class whose justification is harder to
                                                          // find counts as a root

// Classes that a statement empties.
constexpr std::size_t first_suspects = 8;                    // checked in one model; the number doubles
constexpr std::size_t most_suspects = 512;
constexpr std::size_t suspects_worth_listing = 300;
constexpr unsigned failures_of_a_batch = 3;                  // then classes are checked one by one
constexpr std::uint64_t most_steps_for_classes = 3'000'000;  // about a second
constexpr std::uint64_t steps_for_one_of_a_model = 5;        // the saturation gets so many times more, being
                                                             // the last resort
constexpr std::uint64_t steps_to_confirm = 20'000;           // that a class is empty
constexpr std::uint32_t contexts_at_a_time = 8192;

// clang-format on
}  // namespace surmise::tuning
