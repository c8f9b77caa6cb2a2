// Finite stand-ins for an explanation with fixpoints. An unfolding says more than its fixpoint, so it is
// enough for the observation, but may be inconsistent where the fixpoint is not. Deeper ones say less.
#pragma once

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {

inline bool has_fixpoint(const Terms& axioms) {
  return ranges::any_of(axioms, [](Axiom axiom) { return axiom.has(HasFixpoint); });
}

inline Terms unfolded(Terms axioms, unsigned depth) {
  for (Axiom& axiom : axioms) axiom = unfold_all(axiom, depth);
  return axioms;
}

}  // namespace surmise
