// The property axioms of an ontology, in the form that both the saturation and the tableau start from.
#pragma once

#include "reason/roles/hierarchy.hpp"

namespace surmise::reason {

struct Chain {
  RoleIds steps;
  RoleId super;
  Axiom axiom;
  bool regular = true;  // otherwise `Roles` does not know of it
};

struct RoleBox {
  Roles roles;
  std::vector<std::pair<RoleId, RoleId>> inclusions;  // as stated, and between the inverses
  std::vector<Chain> chains;                          // transitivity too
  Terms axioms;                                       // all that it was read from
  bool has_hub = false;                               // a chain needs `hub_axiom`
};

// Whether the axiom is about the hierarchy, a chain or disjoint properties.
bool is_role_axiom(Axiom axiom);

// Passes over the other axioms. Of chains that are irregular together, the same are taken in any order.
RoleBox read_role_box(std::span<const Axiom> axioms, const Budget& budget);

// The inclusions that an axiom about the hierarchy or a chain amounts to, without the universal role.
struct RoleInclusion {
  Terms steps;
  Role super;
};
std::vector<RoleInclusion> role_inclusions(Axiom axiom);

// The universal role is a step to a hub and a step back, where every element has an edge to the one hub.
Role hub_role();
Axiom hub_axiom();

}  // namespace surmise::reason
