// Refutes least fixpoints by induction: if C[G] ⊑ G then μX.C[X] ⊑ G.
//
// G is the largest conjunction of guesses for which that holds. The guesses are the classes and individuals
// around the fixpoint's properties, and the other least fixpoints, which the statements deny.
#pragma once

#include "filter/judge.hpp"

namespace surmise {

// Whether the statements are shown to have no model.
bool refutes_by_induction(Terms statements, const Knowledge* knowledge, Judge& judge);

}  // namespace surmise
