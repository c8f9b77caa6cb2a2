// The property chains, as an automaton for each role that they lead to.
#pragma once

#include <memory>

#include "reason/roles/automaton.hpp"
#include "reason/roles/role_box.hpp"

namespace surmise {

// Any thread may ask.
class Chains {
 public:
  Chains(std::span<const Axiom> role_axioms, const Budget& budget);
  Chains(const Chains&) = delete;
  Chains& operator=(const Chains&) = delete;

  // Null if no chain but transitivity leads to the role, or the automaton would be too large.
  [[nodiscard]] const reason::Automaton* automaton(Role role) const;
  // The role of a transition.
  [[nodiscard]] Role role(reason::RoleId id) const;

  // Whether the chain is regular, and all roles that it leads to have an automaton.
  [[nodiscard]] bool has_all_of(Axiom chain) const;

 private:
  reason::RoleBox box_;
  reason::Automata automata_;
  std::vector<bool> has_chain_;  // by role
};

}  // namespace surmise
