// An ontology in the form that the tableau works with.
#pragma once

#include "logic/budget.hpp"
#include "reason/tableau/rules.hpp"

namespace surmise::tableau {

struct AssertedEdge {
  RoleId role;
  Code subject, object;  // nominals
};

// Class assertions are rules on nominals. Every individual of the axioms has its nominal in the lexicon.
struct Theory {
  Rules rules;
  std::vector<AssertedEdge> edges;
  Terms left_out;
};

Theory compile_theory(std::span<const Axiom> axioms, const Budget& budget);

}  // namespace surmise::tableau
