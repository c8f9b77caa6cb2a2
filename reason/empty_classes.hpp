// Roots among the unsatisfiable classes (Kalyanpur, Parsia, Sirin and Hendler, 2005): those to repair first.
#pragma once

#include "reason/reasoner.hpp"

namespace surmise {

// A class is derived if the axioms state that it lies under another unsatisfiable class, or has a successor
// in one, or if its proof passes through one. The others are roots, and so is each class of a cycle that
// leads to no other. The result keeps the order of `unsatisfiable`.
Terms root_classes(const Terms& unsatisfiable, std::span<const Axiom> axioms, Reasoner& reasoner,
                   const Budget& budget);

}  // namespace surmise
