// Forgets the existential restrictions on a property with the help of the reasoner.
//
// With r forgotten, ∃r.D still says that some element is in D and in the filler of each ∀r.C in force, which
// takes a clause for every subset of those. Inclusions and assertions cannot tell whether such an element
// exists, only whether it could. For them it is enough to rule out the minimal sets of universal restrictions
// whose fillers conflict with D (Del-Pinto 2022, section 3.5.1).
#pragma once

#include "forget/semantic/forgetter.hpp"
#include "normalise/knowledge.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

// The forgotten properties below no kept one that have too many such subsets, or all if no witnesses are
// wanted.
Terms properties_to_check(ClauseSet& clauses, const Forgotten& forgotten, Roles& roles, bool witnesses);

struct ConflictSetting {
  const Knowledge& edges;
  Roles& roles;
  Reasoner& reasoner;  // over the ontology that the clauses came from
  const Budget& budget;
};

// Leaves no existential restriction on the properties. Returns the definers of the universal ones.
Terms replace_by_conflicts(const Terms& properties, SemanticForgetter& forgetter,
                           const ConflictSetting& setting);

}  // namespace surmise
