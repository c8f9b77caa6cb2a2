#include "abduce/status.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {

std::optional<Status> decided_status(std::span<const Axiom> observation, Reasoner& reasoner, Scope& scope,
                                     const Budget& budget) {
  const Truth consistent = reasoner.satisfiable({}, budget);
  if (consistent == Truth::False) return Status::Inconsistent;
  const Terms observed = conjuncts(statement(observation));
  Truth deniable = Truth::False;
  for (std::size_t i = 0; i < observed.size() && deniable != Truth::True; ++i) {
    const Truth truth = reasoner.satisfiable(Terms{negation(observed[i])}, budget);
    if (truth != Truth::False) deniable = truth;
  }
  const Truth possible = deniable == Truth::False ? consistent : reasoner.satisfiable(observed, budget);
  if (consistent == Truth::Unknown && deniable != Truth::True && possible != Truth::True)
    scope.assumed.insert(Assumption::Consistent);
  if (deniable == Truth::False) return Status::Entailed;
  if (possible == Truth::False) return Status::Contradictory;
  if (deniable == Truth::Unknown) scope.assumed.insert(Assumption::NotEntailed);
  if (possible == Truth::Unknown) scope.assumed.insert(Assumption::NotContradictory);
  return std::nullopt;
}

}  // namespace surmise
