// The step from each hypothesis to its alternatives: split into cases, filtered by entailment and simplified.
#include <mutex>

#include "abduce/steps.hpp"
#include "filter/cases.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "filter/simplify.hpp"
#include "logic/parallel.hpp"

namespace surmise {
namespace {

Alternatives as_alternatives(const Terms& cases, const Goal& goal, const OpenQuestion& open) {
  Alternatives alternatives;
  for (const Concept one : cases) {
    open.budget.check();
    alternatives.push_back(open.ranking.candidate(phrase(one, goal.subject)));
  }
  open.ranking.sort_for_survival(alternatives);
  return alternatives;
}

// Where an alternative falls apart, all are filtered again. Whether the steps were enough.
bool simplify(Alternatives& alternatives, const Goal& goal, const OpenQuestion& open, Prover& prover) {
  Simplifier simplifier(prover, open.ranking, goal.subject);
  Terms cases;
  bool verdicts_stand = true;
  for (Candidate& alternative : alternatives) {
    const Concept simpler = simplifier.simplify(alternative.statement);
    const Terms own =
        simpler == alternative.statement ? Terms{simpler} : cases_of(simpler, Identities::Keep, open.budget);
    cases.insert(cases.end(), own.begin(), own.end());
    if (own.size() == 1 && own.front() != alternative.statement) {
      const bool independent = alternative.independent;
      alternative = open.ranking.candidate(phrase(own.front(), goal.subject));
      alternative.independent = independent;
      verdicts_stand = verdicts_stand && independent;
    }
    verdicts_stand = verdicts_stand && own.size() == 1;
  }
  if (!verdicts_stand) {
    alternatives = as_alternatives(cases, goal, open);
    keep_independent(alternatives, {}, prover, &open.knowledge);
  }
  return !simplifier.is_exhausted();
}

struct Counts {
  std::uint64_t candidates = 0;
  std::uint64_t checks = 0;
};

Counts filter_one(FilteredHypothesis& result, const OpenQuestion& open) {
  Drafts::Draft& draft = result.hypothesis.draft;
  Alternatives& alternatives = draft.alternatives;
  Prover prover(*draft.reasoner, open.budget);
  alternatives =
      as_alternatives(cases_of(result.hypothesis.statement, Identities::Drop, open.budget), draft.goal, open);
  const std::size_t candidates = alternatives.size();
  if (const Terms& unwanted = open.question.unwanted; !unwanted.empty()) {
    Alternatives wanted = alternatives;
    result.unwanted_dropped = std::erase_if(
        wanted, [&](const Candidate& one) { return entails_any({one.statement}, unwanted, prover); });
    alternatives = std::move(wanted);
  }
  if (open.question.filter == Filter::Full) {
    keep_independent(alternatives, {}, prover, &open.knowledge);
    result.was_cut_short = !simplify(alternatives, draft.goal, open, prover);
  }
  result.has_given_up = prover.has_given_up();
  return {candidates, prover.checks()};
}

}  // namespace

std::vector<FilteredHypothesis> filter_by_entailment(const std::vector<Hypothesis>& hypotheses,
                                                     const OpenQuestion& open, Drafts& drafts) {
  Stopwatch stopwatch(drafts.phases, "filter");
  std::vector<FilteredHypothesis> filtered;
  filtered.reserve(hypotheses.size());
  for (const Hypothesis& hypothesis : hypotheses) filtered.push_back({hypothesis});
  std::mutex mutex;
  std::size_t done = 0;
  open.report("filtering", 0, filtered.size());
  parallel_for(filtered.size(), open.question.threads, [&](std::size_t i) {
    Drafts::Draft& draft = hypotheses[i].draft;
    const Counts counts = hypotheses[i].known == nullptr ? filter_one(filtered[i], open) : Counts();
    filtered[i].alternatives = draft.alternatives;
    draft.reasoner.reset();
    const std::lock_guard lock(mutex);
    stopwatch.count("candidates", counts.candidates);
    stopwatch.count("kept", draft.alternatives.size());
    stopwatch.count("reasoner calls", counts.checks);
    open.report("filtering", ++done, filtered.size());
  });
  return filtered;
}

}  // namespace surmise
