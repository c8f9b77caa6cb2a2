// Which axioms a view may have lost consequences of.
//
// Ackermann's lemma keeps every model. Resolution only promises that a model of the view unravels into one
// of the ontology: it copies the elements that a restriction with a forgotten name reaches, and takes
// individuals to differ. Most axioms hold of the copies too. Those that bound the number of elements, close
// a loop or merge individuals need not, if they bear on what was copied.
#pragma once

#include "forget/ackermann/clause_set.hpp"
#include "interpolate/property_box.hpp"

namespace surmise {

// Those of the ontology's axioms, kept or not, given the clauses that are left to resolution.
Terms axioms_at_risk(const Terms& axioms, const ClauseSet& clauses, PropertyBox& box, bool with_witnesses);

}  // namespace surmise
