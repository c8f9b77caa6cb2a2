// Removes the existential restrictions on the forgotten properties that have no kept superproperty.
//
// Each restriction on them gets a class, its definer, and clauses relate the definers. Those of
// interpolate/witnesses.hpp lose nothing, but can be too many. Inclusions and assertions cannot tell whether
// a witness exists, only whether it could. For them it is enough to rule out the minimal sets of universal
// restrictions whose fillers conflict with the existential one's (Del-Pinto 2022, section 3.5.1).
#pragma once

#include "forget/ackermann/forgetter.hpp"
#include "normalise/knowledge.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

struct PropertySetting {
  const Forgotten& forgotten;
  const Terms& kept_axioms;  // what the view has beside the clauses
  const Knowledge& edges;
  Roles& roles;
  Reasoner& reasoner;  // over the ontology that the clauses came from
  const Budget& budget;
};

struct Replacement {
  Terms definers;
  Terms with_witnesses;     // the properties that lost nothing
  Terms without_witnesses;  // those that kept only their conflicts
};

// If witnesses are wanted, a property keeps them unless they take too many cases.
Replacement replace_properties(SemanticForgetter& forgetter, bool witnesses, const PropertySetting& setting);

}  // namespace surmise
