// Entailment of any OWL 2 object axiom, reduced to satisfiability.
#pragma once

#include <optional>

#include "logic/term.hpp"

namespace surmise {

// A concept in NNF that is satisfiable exactly if the axiom is not entailed. It may have helper names. None
// for an axiom about data properties, a key or a rule.
std::optional<Concept> counterexample(Axiom axiom);

// Axioms of a conclusion that must be decided together, because they share anonymous individuals.
struct Claim {
  Terms axioms;
  // The claim is entailed if `proof` is unsatisfiable, and is not if `disproof` is satisfiable. They differ
  // only where anonymous individuals form a cycle or stand in anything but a plain assertion.
  std::optional<Concept> proof, disproof;
};

// In a conclusion an anonymous individual says that there is some such element.
std::vector<Claim> claims(std::span<const Axiom> conclusion);

}  // namespace surmise
