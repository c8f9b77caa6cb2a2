// Puts what chains, inverses and functionality mean for a restriction into the clauses, so that forgetting
// needs only the hierarchy. Each step keeps all models, up to the new classes.
//
//   Chains      ∀r.C becomes the first state of r's automaton. Each state is a class, with Q ⊑ ∀s.Q' for a
//               step, and Q ⊑ C if it accepts.
//   Inverses    If a step can lead back to an element's predecessor, the predecessor sees to it with
//               ¬Q' ⊑ ∀s⁻.¬Q.
//   Functions   Below a functional s, ∃r.C becomes ∃r.⊤ ⊓ ∀s.C, so that all fillers meet in one successor.
#pragma once

#include "forget/ackermann/clause_set.hpp"
#include "interpolate/property_box.hpp"

namespace surmise {

struct Encoded {
  // The clauses that have a state. Beside the ontology, they say what the states mean.
  [[nodiscard]] Terms on_states() const;

  Terms clauses;
  Terms states;
};

// Before the properties are forgotten: encodes functionality, and the universal restrictions on forgotten
// and on `incomplete` properties.
Encoded encode_forgotten_paths(const ClauseSet& clauses, PropertyBox& box, const TermSet& incomplete,
                               const Forgotten& forgotten);

// Before resolution: encodes the universal restrictions on kept properties that have a name to eliminate.
// `paths` are those of the view.
Encoded encode_kept_paths(const ClauseSet& clauses, PropertyBox& box, PropertyPaths& paths);

}  // namespace surmise
