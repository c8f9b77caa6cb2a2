// The last step: the alternatives of the goals are the factors of a product, of which the best are listed.
#include "abduce/product.hpp"
#include "abduce/reduction.hpp"
#include "abduce/refine/solved_goals.hpp"
#include "abduce/steps.hpp"
#include "abduce/tuning.hpp"
#include "filter/entailment.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

using Filtered = std::vector<FilteredHypothesis>;

// Only alternatives that are the whole hypothesis, and were checked on the whole ontology, are of use later.
std::shared_ptr<const SolvedGoals> solved_goals(const Filtered& filtered, const OpenQuestion& open) {
  auto solved = std::make_shared<SolvedGoals>(open.assumed_edges);
  for (const FilteredHypothesis& one : filtered) {
    if (one.unwanted_dropped == 0 && one.hypothesis.not_eliminated.empty() &&
        !one.hypothesis.draft.gaps.any() && !one.alternatives.empty())
      solved->add(one.hypothesis.draft.goal.failure(), one.alternatives);
  }
  return solved;
}

// What is to be said of the earlier steps.
Answer summary(const Filtered& filtered, const OpenQuestion& open) {
  Answer answer;
  for (const FilteredHypothesis& one : filtered) {
    append(answer.not_eliminated, one.hypothesis.not_eliminated);
    answer.unwanted_dropped += one.unwanted_dropped;
    if (one.has_given_up) answer.scope.assumed.insert(Assumption::Explanations);
    if (one.hypothesis.draft.gaps.cycles) answer.scope.cut_short.insert(Cut::Cycles);
    if (one.hypothesis.draft.gaps.paths) answer.scope.cut_short.insert(Cut::Paths);
    if (one.was_cut_short) answer.scope.cut_short.insert(Cut::Simplification);
    if (one.hypothesis.draft.trace) answer.traces.push_back(one.hypothesis.draft.trace);
  }
  sort_alphabetically(answer.not_eliminated);
  answer.solved = solved_goals(filtered, open);
  return answer;
}

// The goal's own forgotten names come first: with all of them kept, the goal explains itself.
Terms names_worth_keeping(const Filtered& filtered, const OpenQuestion& open) {
  const auto is_hopeless = [](const FilteredHypothesis& one) { return one.alternatives.empty(); };
  const bool all_are_to_blame = ranges::none_of(filtered, is_hopeless);
  Terms own;
  Terms met;
  for (const FilteredHypothesis& one : filtered) {
    if (!all_are_to_blame && !is_hopeless(one)) continue;
    append(own, signature(one.hypothesis.draft.goal.counterexample.type));
    for (const auto& [name, cost] : one.hypothesis.draft.effort.by_name) met.push_back(name);
  }
  Terms names;
  for (const Term name : joined(own, met)) {
    if (names.size() < tuning::names_to_keep && open.forgotten.contains(name) &&
        !ranges::contains(names, name))
      names.push_back(name);
  }
  return names;
}

std::vector<Alternatives> factors_of(const Filtered& filtered, const OpenQuestion& open, Prover& prover,
                                     Incoherence& incoherence) {
  std::vector<Alternatives> factors;
  std::uint64_t total_length = 0;
  for (const FilteredHypothesis& one : filtered) {
    for (const Candidate& alternative : factors.emplace_back(one.alternatives))
      total_length += alternative.length;
  }
  if (total_length > tuning::longest_list) throw LimitReached(Limit::Size);
  if (open.question.filter == Filter::Full) reduce_factors(factors, prover, &open.knowledge);
  for (Alternatives& factor : factors) {
    incoherence.mark_each(factor);
    sort_for_listing(factor);
  }
  return factors;
}

// One more than is listed shows whether the list is cut.
std::size_t wanted_count(const Question& question) {
  return question.max_explanations == 0 ? SIZE_MAX / 2
                                        : std::min(question.max_explanations, SIZE_MAX / 2) + 1;
}

Alternatives independent_combinations(const std::vector<Alternatives>& factors, const OpenQuestion& open,
                                      Prover& prover, std::size_t& unwanted_dropped) {
  Product product(factors, open.question.unwanted, prover, &open.knowledge);
  product.collect(wanted_count(open.question));
  unwanted_dropped += product.unwanted_dropped();
  std::vector<Picks> combinations;
  std::vector<bool> are_independent;
  for (auto& [picks, independent] : product.explanations()) {
    combinations.push_back(std::move(picks));
    are_independent.push_back(independent);
  }
  Alternatives explanations = combined(combinations, factors, open.ranking, open.budget);
  for (std::size_t i = 0; i < explanations.size(); ++i) explanations[i].independent = are_independent[i];
  if (factors.size() > 1) drop_implied_axioms(explanations, prover);
  return explanations;
}

Alternatives unchecked_combinations(const std::vector<Alternatives>& factors, const OpenQuestion& open,
                                    Prover& prover) {
  Terms hypothesis;
  ranges::transform(factors, ranges::back_inserter(hypothesis), either);
  if (prover.refutes(hypothesis)) return {};
  std::vector<Picks> combinations;
  for (BestFirst best(factors); !best.exhausted() && combinations.size() < wanted_count(open.question);) {
    open.budget.check();
    combinations.push_back(*best.next());
  }
  return combined(combinations, factors, open.ranking, open.budget);
}

// Fills in the list and the factors, unless no combination is left.
void multiply(const Filtered& filtered, const OpenQuestion& open, Prover& prover, Incoherence& incoherence,
              Answer& answer) {
  const std::vector<Alternatives> factors = factors_of(filtered, open, prover, incoherence);
  Alternatives explanations = open.question.filter == Filter::Full
                                  ? independent_combinations(factors, open, prover, answer.unwanted_dropped)
                                  : unchecked_combinations(factors, open, prover);
  if (factors.size() > 1) incoherence.mark_combinations(explanations);
  if (explanations.empty()) return;
  list_best(std::move(explanations), open.question, answer);
  for (const Alternatives& factor : factors) {
    Factor& listed = answer.factors.emplace_back();
    for (const Candidate& alternative : factor) listed.alternatives.push_back(alternative.axioms);
  }
}

}  // namespace

Answer combine(const Filtered& filtered, const OpenQuestion& open, Prover& prover, Incoherence& incoherence,
               Drafts& drafts) {
  Answer answer = summary(filtered, open);
  if (ranges::none_of(filtered, [](const FilteredHypothesis& one) { return one.alternatives.empty(); })) {
    Stopwatch stopwatch(drafts.phases, "combine");
    open.report("combining", 0, 1);
    const std::uint64_t checks_before = prover.checks();
    multiply(filtered, open, prover, incoherence, answer);
    stopwatch.count("reasoner calls", prover.checks() - checks_before);
  }
  if (answer.explanations.empty()) answer.worth_keeping = names_worth_keeping(filtered, open);
  answer.status = !answer.not_eliminated.empty() ? Status::Incomplete
                  : answer.explanations.empty()  ? Status::Unexplained
                                                 : Status::Explained;
  if (prover.has_given_up()) answer.scope.assumed.insert(Assumption::Explanations);
  if (incoherence.was_cut_short()) answer.scope.cut_short.insert(Cut::EmptiedClasses);
  return answer;
}

void list_best(Alternatives explanations, const Question& question, Answer& answer) {
  sort_for_listing(explanations);
  answer.truncated = question.max_explanations != 0 && explanations.size() > question.max_explanations;
  if (answer.truncated) explanations.resize(question.max_explanations);
  for (Candidate& one : explanations)
    answer.explanations.push_back({std::move(one.axioms), one.independent, std::move(one.emptied)});
}

}  // namespace surmise
