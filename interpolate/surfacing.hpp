// With n clauses φi ⊔ ∀r.Ci whose fillers meet on a forgotten name, an ALC view needs a clause for each
// subset of them. The equivalent clauses ∀r⁻.φi ⊔ Ci are about the successor, and resolve one by one.
#pragma once

#include "forget/ackermann/clause_set.hpp"

namespace surmise {

// Rewrites the inclusions in which only such a filler has forgotten names. The inverse then stands in a kept
// literal, where the calculus need not understand it. False if there are none.
bool surface_universals(ClauseSet& clauses);

}  // namespace surmise
