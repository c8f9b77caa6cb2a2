// Eliminates properties from a clause set by Ackermann's lemma.
//
// Each restriction on them gets a new class, its definer. The property may then be taken to be as large as
// its universal restrictions allow, so ∃r.D holds wherever some element is in D and in the filler of every
// ∀r.C that is in force. The definers are left to be eliminated like any class.
#pragma once

#include "calculus/roles.hpp"
#include "forget/ackermann/clause_set.hpp"
#include "logic/budget.hpp"

namespace surmise {

struct PropertyElimination {
  Terms definers;
  bool exact = true;
};

// The forgotten properties that the hierarchy links to this one, itself included. They go together.
Terms linked_properties(Term property, Roles& roles, const Forgotten& forgotten);

// Precondition: the set has all clauses with the properties. Definers are numbered from `first_definer`.
PropertyElimination eliminate_properties(const Terms& properties, ClauseSet& clauses, Roles& roles,
                                         std::size_t first_definer, const Budget& budget);

// A class that no ontology has.
Concept definer(std::size_t number);

}  // namespace surmise
