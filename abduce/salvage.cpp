// What a run shows when it stops at a limit. Any subset of the consequences gives a sound hypothesis, so each
// goal has something to offer at any time. The reasoner confirms each explanation before it is listed.
#include <algorithm>

#include "abduce/pipeline.hpp"
#include "abduce/stopwatch.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

constexpr std::size_t max_names_blamed = 5;
constexpr std::size_t max_alternatives = 30;

Terms costliest_names(const std::deque<Task>& tasks) {
  TermMap<std::uint64_t> costs;
  Terms names;
  for (const Task& task : tasks) {
    for (const auto& [name, cost] : task.effort().by_name) {
      costs[name] += cost;
      names.push_back(name);
    }
  }
  sort_unique(names);
  std::stable_sort(names.begin(), names.end(), [&](Term a, Term b) { return costs[a] > costs[b]; });
  names.resize(std::min(names.size(), max_names_blamed));
  return names;
}

bool is_consistent(const Terms& statements, Judge& judge) {
  return judge.reasoner().satisfiable(statements, judge.budget(), long_try) == Truth::True;
}

// The task's best alternatives that are sound and consistent, as many as the judge's time allows.
Alternatives verified_alternatives(Task& task, const Shared& shared, Judge& judge,
                                   const Budget& enough_time) {
  Alternatives offered;
  for (const Concept one : task.best_so_far(judge.budget())) {
    const Concept plain = unfold_least(one, 2, judge.budget());
    if (plain != Term::nothing())
      offered.push_back(shared.ranking.candidate(phrase(plain, task.goal().subject)));
  }
  sort_for_listing(offered);
  Alternatives verified;
  for (Candidate& candidate : offered) {
    if (verified.size() >= max_alternatives || (!verified.empty() && enough_time.exceeded())) break;
    const Terms counter{candidate.statement, statement(shared.assumed_edges), task.goal().failure()};
    if (is_consistent({candidate.statement}, judge) && judge.refutes(counter, long_try))
      verified.push_back(std::move(candidate));
  }
  return verified;
}

}  // namespace

void Pipeline::salvage(const Budget& budget) {
  const Stopwatch stopwatch(answer_, "salvage");
  answer_.status = Status::Limit;
  answer_.factors.clear();
  answer_.costliest = costliest_names(tasks_);
  if (!negated_) return;
  const Question& question = shared_.question;
  Judge judge(reasoner_, budget);
  Alternatives explanations;
  try {
    std::vector<Alternatives> factors;
    for (Task& task : tasks_) {
      const double share = 0.5 / static_cast<double>(tasks_.size() - factors.size());
      factors.push_back(verified_alternatives(task, shared_, judge, budget.share(share)));
      Incoherence(coherence_, reasoner_.fork(), budget).mark_each(factors.back());
      sort_for_listing(factors.back());
    }
    BestFirst combinations(factors);
    while (question.max_explanations == 0 || explanations.size() <= question.max_explanations) {
      const auto picks = combinations.next();
      if (!picks) break;
      budget.check_now();
      Candidate joint = combined(*picks, factors, shared_.ranking);
      if (is_consistent({joint.statement}, judge) &&
          !entails_any({joint.statement}, question.unwanted, judge))
        explanations.push_back(std::move(joint));
    }
  } catch (const LimitReached&) {  // what has been verified by now is the answer
  }
  list(std::move(explanations));
}

}  // namespace surmise
