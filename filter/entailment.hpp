// The entailment filter (Del-Pinto 2022, section 7.4.3): an explanation stays if the ontology has a model in
// which it holds and no other does.
#pragma once

#include "filter/fixpoints.hpp"
#include "filter/ranking.hpp"

namespace surmise {

// Drops candidates from the end until each is independent or left open, and marks which. Given the ontology
// and the `assumed` statements their disjunction stays the same. A limit leaves them as they were.
void keep_independent(std::vector<Candidate>& candidates, const Terms& assumed, Prover& prover,
                      const Knowledge* knowledge = nullptr);

// Whether the statements, with the ontology, entail one of the unwanted axioms.
bool entails_any(const Terms& statements, const Terms& unwanted, Prover& prover);

// The disjunction of the candidates.
Concept either(const std::vector<Candidate>& candidates);

}  // namespace surmise
