// Functional restrictions. Under ≤1 s.⊤ all neighbours along roles below s are one element, so each is told
// the fillers of the others, and what their roles would be told.
#pragma once

#include "reason/saturation/graph.hpp"

namespace surmise::reason::saturation {

// What falls together with a neighbour along some role.
struct Merger {
  RoleIds roles;                     // the given one comes first
  std::vector<std::uint32_t> links;  // of the context
  std::vector<RuleId> limits;
};

// It has no links if no functional restriction applies.
Merger merger(const Context& context, RoleId role, const Rulebook& rules);

// The atom that the link's other end is required to have; no_atom if there is none.
Atom filler_of(const Link& link, const Rulebook& rules);

}  // namespace surmise::reason::saturation
