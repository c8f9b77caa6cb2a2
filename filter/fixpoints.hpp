// Satisfiability for the filters. A least fixpoint is approached from both sides: a model of an unfolding is
// a model, and a refutation of the greatest fixpoint, or one by induction, is a refutation.
#pragma once

#include "normalise/knowledge.hpp"
#include "reason/prover.hpp"

namespace surmise {

// Whether the ontology has a model of all the statements. A fixpoint can leave it Unknown. The knowledge, if
// given, suggests invariants for induction.
Truth is_possible(const Terms& statements, Prover& prover, const Knowledge* knowledge);

// Whether a term in NNF has a least fixpoint.
bool has_least_fixpoint(Term term);

}  // namespace surmise
