// The axioms that OWL 2 DL forbids, each with the others that make it so.
#pragma once

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

struct Violation {
  enum Kind : std::uint8_t { IrregularChain, NotSimple };
  Kind kind;
  Axiom axiom;
  Role property;  // the one that a chain defines by itself, or that is not simple
  // The cycle from the property back into the chain, or the path from a chain or transitivity up to it.
  Terms cause;
};

// The irregular chains come first.
std::vector<Violation> violations(std::span<const Axiom> axioms, const Budget& budget);

}  // namespace surmise
