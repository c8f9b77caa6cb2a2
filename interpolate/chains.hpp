// What is left of the chains that run through forgotten properties.
//
// The paths that imply a kept property are a regular language, in the ontology and in the view. The shortest
// path that only the ontology has becomes a chain of the view, until none is missing. That fails if there
// are infinitely many, as for s ⊑ f ⊑ r with a transitive f, or if a path has an edge of a forgotten
// property, which the view cannot speak of.
#pragma once

#include "interpolate/property_box.hpp"

namespace surmise {

struct KeptChains {
  Terms axioms;
  TermSet incomplete;  // the kept properties that still lack a path
};

// `kept` has the view's property inclusions so far. `inhabited` are the forgotten properties that axioms
// give edges to.
KeptChains kept_chains(PropertyBox& box, Terms kept, const TermSet& inhabited, const Forgotten& forgotten,
                       const Budget& budget);

}  // namespace surmise
