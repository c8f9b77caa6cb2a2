// What a run shows when it stops at a limit. Any subset of the consequences gives a sound hypothesis, so each
// goal has something to offer at any time. The reasoner confirms each explanation before it is listed.
#include <algorithm>

#include "abduce/pipeline.hpp"
#include "abduce/tuning.hpp"
#include "filter/annotation.hpp"
#include "filter/cases.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "filter/tuning.hpp"
#include "forget/resolution/elimination.hpp"
#include "forget/resolution/told.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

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

// Conjunctions of statements that explain the goal, from whatever has been done. Not checked for consistency.
Terms best_so_far(const Drafts::Draft& draft, const OpenQuestion& open, const Budget& budget) {
  Terms found;
  for (const Candidate& alternative : draft.alternatives) {
    if (found.size() < tuning::candidates_to_salvage && alternative.length <= tuning::longest_salvaged)
      found.push_back(alternative.statement);
  }
  if (!found.empty()) return found;
  const auto no_definers = [](Term) { return Term::thing(); };
  Theory theory(open.knowledge, open.forgotten, budget);
  Terms known{shorten(told_consequence(draft.goal.counterexample.type, theory), no_definers)};
  if (const auto& forgetting = draft.forgetting)
    known.push_back(forgetting->shortened(filter_by_annotation(forgetting->consequences())));
  Concept failure = draft.goal.failure(conjunction(std::move(known)));
  if (draft.hypothesis) failure = conjunction({failure, shorten(negation(draft.hypothesis), no_definers)});
  return cases_of(negation(failure), Identities::Drop, budget);
}

bool is_consistent(Concept statement, Prover& prover) {
  return prover.satisfiable({statement}, tuning::long_try) == Truth::True;
}

// The goal's best alternatives that are sound and consistent, as many as the time allows.
Alternatives verified_alternatives(const Drafts::Draft& draft, const OpenQuestion& open, Prover& prover,
                                   const Budget& enough_time) {
  Alternatives offered;
  for (const Concept one : best_so_far(draft, open, prover.budget())) {
    const Concept plain = unfold_least(one, 2, prover.budget());
    if (plain != Term::nothing())
      offered.push_back(open.ranking.candidate(phrase(plain, draft.goal.subject)));
  }
  sort_for_listing(offered);
  Alternatives verified;
  for (Candidate& candidate : offered) {
    if (verified.size() >= tuning::alternatives_to_salvage || (!verified.empty() && enough_time.exceeded()))
      break;
    const Terms counter{candidate.statement, statement(open.assumed_edges), draft.goal.failure()};
    if (is_consistent(candidate.statement, prover) && prover.refutes(counter, tuning::long_try))
      verified.push_back(std::move(candidate));
  }
  return verified;
}

// Each goes into the list at once, so that a limit loses none.
void add_verified_combinations(const std::vector<Alternatives>& factors, const OpenQuestion& open,
                               Prover& prover, Alternatives& explanations) {
  const Question& question = open.question;
  for (BestFirst combinations(factors);
       question.max_explanations == 0 || explanations.size() <= question.max_explanations;) {
    const auto picks = combinations.next();
    if (!picks) return;
    prover.budget().check_now();
    Candidate joint = combined(*picks, factors, open.ranking);
    if (is_consistent(joint.statement, prover) && !entails_any({joint.statement}, question.unwanted, prover))
      explanations.push_back(std::move(joint));
  }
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
  Prover prover(reasoner, budget);
  Alternatives explanations;
  try {
    std::vector<Alternatives> factors;
    for (const Drafts::Draft& draft : *drafts.goals) {
      const double share = 0.5 / static_cast<double>(drafts.goals->size() - factors.size());
      factors.push_back(verified_alternatives(draft, open, prover, budget.share(share)));
      Incoherence(coherence, reasoner.fork(), budget).mark_each(factors.back());
      sort_for_listing(factors.back());
    }
    add_verified_combinations(factors, open, prover, explanations);
  } catch (const LimitReached&) {  // what has been verified by now is the answer
  }
  list_best(std::move(explanations), open.question, answer);
  return answer;
}

}  // namespace surmise
