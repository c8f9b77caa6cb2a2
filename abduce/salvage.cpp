// What a run shows when it stops at a limit: the goals that are done, and the shortest explanations of the
// others.
#include "abduce/pipeline.hpp"
#include "abduce/shortest_first.hpp"
#include "abduce/tuning.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

Terms costliest_names(const std::deque<Drafts::Draft>& drafts) {
  TermMap<std::uint64_t> costs;
  Terms names;
  for (const Drafts::Draft& draft : drafts) {
    const Effort effort = draft.forgetting ? draft.forgetting->effort() : draft.effort;
    for (const auto& [name, cost] : effort.by_name) {
      costs[name] += cost;
      names.push_back(name);
    }
  }
  sort_unique(names);
  sort_stably(names, [&](Term a, Term b) { return costs[a] > costs[b]; });
  names.resize(std::min(names.size(), tuning::costliest_names));
  return names;
}

// Whether the work ended before the limit. What it has done by then stands either way.
template <typename Work>
bool attempt(Work work) {
  try {
    work();
    return true;
  } catch (const LimitReached&) {
    return false;
  }
}

Factor factor_of(Concept hypothesis, const Goal& goal, const OpenQuestion& open, Prover& prover) {
  Alternatives alternatives;
  for (const Concept one : disjuncts(hypothesis)) {
    if (!entails_any({one}, open.question.unwanted, prover))
      alternatives.push_back(open.ranking.candidate(phrase(one, goal.subject)));
  }
  sort_for_listing(alternatives);
  Factor factor;
  for (Candidate& one : alternatives) factor.alternatives.push_back(std::move(one.axioms));
  return factor;
}

void add_factors(const ShortestFirst& search, const Drafts& drafts, const OpenQuestion& open, Prover& prover,
                 Answer& answer) {
  if (search.size() == 0) return;
  std::vector<Factor> factors;
  for (const Concept hypothesis : search.hypotheses())
    factors.push_back(factor_of(hypothesis, (*drafts.goals)[factors.size()].goal, open, prover));
  answer.complete_up_to_size = search.size();
  if (ranges::none_of(factors, [](const Factor& one) { return one.alternatives.empty(); }))
    answer.factors = std::move(factors);
}

}  // namespace

Answer salvage(Drafts& drafts, const OpenQuestion& open, Reasoner& reasoner, Coherence& coherence,
               const Budget& budget) {
  const Stopwatch stopwatch(drafts.phases, "salvage");
  Answer answer{.status = Status::Limit};
  if (!drafts.goals) return answer;
  answer.costliest = costliest_names(*drafts.goals);
  for (const Drafts::Draft& draft : *drafts.goals) {
    if (draft.trace) answer.traces.push_back(draft.trace);
  }

  const Budget for_search = budget.share(tuning::share_for_search);
  ShortestFirst search(open, reasoner, for_search);
  const bool has_all_goals = attempt([&] {
    for (const Drafts::Draft& draft : *drafts.goals) {
      // Ackermann's lemma may have left names behind.
      const bool is_exact = open.question.method != Method::Semantic && !draft.gaps.any();
      is_exact ? search.add_goal(draft.goal, draft.hypothesis, draft.alternatives)
               : search.add_goal(draft.goal);
    }
  });
  if (!has_all_goals) return answer;
  attempt([&] {
    while (search.advance()) {
    }
  });

  Prover prover(reasoner, budget);
  attempt([&] { add_factors(search, drafts, open, prover, answer); });
  std::vector<Alternatives> factors = search.confirmed();
  const Budget for_polish = budget.share(0.5);
  attempt([&] {
    Prover polisher(reasoner, for_polish);
    Incoherence incoherence(coherence, reasoner.fork(), for_polish);
    for (Alternatives& factor : factors) incoherence.mark_each(factor);
    for (Alternatives& factor : factors) keep_independent(factor, {}, polisher);
  });
  for (Alternatives& factor : factors) sort_for_listing(factor);

  Alternatives explanations;
  const std::size_t most = open.question.max_explanations;
  attempt([&] {
    take_combinations(factors, open, prover, [&](Candidate one) {
      explanations.emplace_back(std::move(one)).independent = false;
      return most == 0 || explanations.size() <= most;
    });
  });
  list_best(std::move(explanations), open.question, answer);
  return answer;
}

}  // namespace surmise
