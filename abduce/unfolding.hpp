// Finite stand-ins for an explanation with fixpoints. An unfolding says more than its fixpoint, so it is
// enough for the observation, but may be inconsistent where the fixpoint is not. Deeper ones say less.
#pragma once

#include <algorithm>

#include "logic/concepts.hpp"

namespace surmise {

constexpr unsigned usual_depth = 3;
constexpr unsigned further_depths = 8;  // to try while the unfolding is inconsistent

inline bool has_fixpoint(const Terms& axioms) {
  return std::any_of(axioms.begin(), axioms.end(), [](Axiom axiom) { return axiom.has(HasFixpoint); });
}

inline Terms unfolded(Terms axioms, unsigned depth) {
  for (Axiom& axiom : axioms) axiom = unfold_all(axiom, depth);
  return axioms;
}

}  // namespace surmise
