// The statuses that the ontology and the observation decide by themselves.
#pragma once

#include "abduce/answer.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

// Inconsistent, Entailed or Contradictory; none if the question is open, or is assumed to be, which the scope
// then says. Precondition: the axioms are observable.
std::optional<Status> decided_status(std::span<const Axiom> observation, Reasoner& reasoner, Scope& scope,
                                     const Budget& budget);

}  // namespace surmise
