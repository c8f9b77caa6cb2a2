// The structural transformation, for a view that may have helper classes.
//
// Resolution multiplies out the clauses that have several restrictions with forgotten names. With a class H
// in the place of each restriction R, and the clause ¬H ⊔ R, no clause has more than one. H is then kept, so
// every universal restriction can be surfaced, and no cycle is left to close.
#pragma once

#include "forget/ackermann/clause_set.hpp"

namespace surmise {

// What takes the place of a part: the new class, or its complement if the part only denies things, as ∀r.¬C
// does. The class then stands for ∃r.C, so an axiom in EL stays in EL, where reasoners are fast.
Concept literal_for(Concept part, Concept new_class);

// Returns the new classes.
Terms name_restrictions(ClauseSet& clauses);

}  // namespace surmise
