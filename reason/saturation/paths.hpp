// Rules that carry a fact along the paths of a role.
//
// The role's automaton gets one atom for each state, and a Universal rule for each transition. So a chain
// adds no edge, and an inverse is no special case. What no automaton covers is left to compositions of edges.
#pragma once

#include "reason/saturation/rulebook.hpp"

namespace surmise::reason::saturation {

class Paths {
 public:
  explicit Paths(Rulebook& rules) : rules_(rules) {}

  // from ⊑ ∀role.to. The states are atoms of the given kind. With guards for states, `to` must be a new
  // guard, which then serves as a state too.
  void add_universal(Atom from, RoleId role, Atom to, AtomKind states, Term source = {});
  // ∃role.⊤ ⊑ to
  void add_domain(RoleId role, Atom to, Term source = {});

  // Composes the edges along the steps to one with the role `super`.
  void add_composition(const RoleIds& steps, RoleId super, Axiom source);

 private:
  Atoms instantiate(const Automaton& automaton, Atom to, AtomKind kind, bool to_is_free, Term source);
  const Automaton* automaton(RoleId role);
  void compose_below(RoleId role);

  Rulebook& rules_;
};

}  // namespace surmise::reason::saturation
