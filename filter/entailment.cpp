#include "filter/entailment.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {

void keep_independent(std::vector<Candidate>& candidates, const Terms& assumed, Prover& prover,
                      const Knowledge* knowledge) {
  Terms query;
  for (const Candidate& candidate : candidates) query.push_back(negation(candidate.statement));
  query.insert(query.end(), assumed.begin(), assumed.end());
  // Dropping a candidate only makes it easier for the others, so a verdict of True stands and one pass is
  // enough.
  const auto judge_one = [&](std::size_t i) {
    const Concept denial = std::exchange(query[i], candidates[i].statement);
    const Truth verdict = is_possible(query, prover, knowledge);
    query[i] = denial;
    candidates[i].independent = verdict == Truth::True;
    if (verdict != Truth::False) return false;
    query.erase(query.begin() + static_cast<std::ptrdiff_t>(i));
    candidates.erase(candidates.begin() + static_cast<std::ptrdiff_t>(i));
    return true;
  };
  bool dropped = false;
  for (std::size_t i = candidates.size(); i-- > 0;) dropped = judge_one(i) || dropped;
  for (std::size_t i = candidates.size(); dropped && i-- > 0;) {
    if (!candidates[i].independent) judge_one(i);
  }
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
