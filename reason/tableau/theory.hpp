// An ontology in the form that the tableau works with.
#pragma once

#include "logic/budget.hpp"
#include "reason/roles/role_box.hpp"
#include "reason/tableau/rules.hpp"

namespace surmise::reason::tableau {

struct AssertedEdge {
  RoleId role;
  Code subject, object;  // nominals
};

// Class assertions are rules on nominals. Every individual of the axioms has its nominal in the concept
// table.
struct Theory {
  Rules rules;
  std::vector<AssertedEdge> edges;
};

Theory compile_theory(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget);

}  // namespace surmise::reason::tableau
