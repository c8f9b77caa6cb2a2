#include "abduce/status.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {

std::optional<Status> decided_status(std::span<const Axiom> observation, Reasoner& reasoner,
                                     const Budget& budget) {
  const auto refuted = [&](const Terms& statements) {
    return reasoner.satisfiable(statements, budget) == Truth::False;
  };
  if (refuted({})) return Status::Inconsistent;
  const Terms observed = conjuncts(statement(observation));
  if (std::all_of(observed.begin(), observed.end(), [&](Concept part) { return refuted({negation(part)}); }))
    return Status::Entailed;
  if (refuted(observed)) return Status::Contradictory;
  return std::nullopt;
}

}  // namespace surmise
