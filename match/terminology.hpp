// Turns an ontology into rules for lazy unfolding.
//
// A ≡ C unfolds under both prefixes and A ⊑ C under T only. That is complete while no name has both kinds of
// axiom, so whatever else is said of a defined name, disjointness included, is said of its definition: an
// inclusion P ⊓ C ⊑ D with a primitive name P is absorbed as P ⊑ ¬(C ⊓ ¬D).
#pragma once

#include "logic/budget.hpp"
#include "match/formulas.hpp"

namespace surmise::match {

// The axioms that say more than ALN can.
struct LeftOut {
  Terms in_part;
  Terms unused;
};

// Enters the axioms, which are sorted, into a new table. Assertions have no bearing on classes in ALN, and
// are passed over.
LeftOut load_terminology(std::span<const Axiom> axioms, FormulaTable& table, const Budget& budget);

}  // namespace surmise::match
