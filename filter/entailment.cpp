#include "filter/entailment.hpp"

#include "filter/rivals.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "reason/premises.hpp"

namespace surmise {

void keep_independent(std::vector<Candidate>& candidates, const Terms& assumed, Prover& prover,
                      const Knowledge* knowledge) {
  Terms denials;
  for (const Candidate& candidate : candidates) denials.push_back(negation(candidate.statement));
  Premises premises(denials, assumed, prover);
  std::vector<Truth> verdicts(candidates.size(), Truth::Unknown);
  Rivals rivals(candidates, verdicts, assumed);
  bool modules_are_small = true;
  const auto judge = [&](std::size_t i) {
    const Truth by_model = modules_are_small ? Truth::Unknown : rivals.judge(i, prover);
    if (by_model != Truth::Unknown) return by_model;
    const Terms query = premises.denying(i);
    modules_are_small = query.size() <= tuning::few_rivals;
    return is_possible(query, prover, knowledge);
  };
  const auto judge_open_ones = [&] {
    for (std::size_t i = candidates.size(); i-- > 0;) {
      if (verdicts[i] != Truth::Unknown) continue;
      verdicts[i] = judge(i);
      if (verdicts[i] == Truth::False) premises.drop(i);
    }
  };
  // Dropping a candidate only makes it easier for the others, so a verdict of True stands.
  judge_open_ones();
  if (ranges::contains(verdicts, Truth::False)) judge_open_ones();
  std::vector<Candidate> kept;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    candidates[i].independent = verdicts[i] == Truth::True;
    if (verdicts[i] != Truth::False) kept.push_back(std::move(candidates[i]));
  }
  candidates = std::move(kept);
}

bool entails_any(const Terms& statements, const Terms& unwanted, Prover& prover) {
  return ranges::any_of(unwanted, [&](Axiom axiom) {
    Terms query = statements;
    query.push_back(negation(statement(axiom)));
    return prover.refutes(query) && !prover.refutes(statements);
  });
}

Concept either(const std::vector<Candidate>& candidates) {
  Terms statements;
  for (const Candidate& candidate : candidates) statements.push_back(candidate.statement);
  return disjunction(std::move(statements));
}

}  // namespace surmise
