// The paths that imply a property through chains and transitivity: the reasoner's automata, in terms.
#pragma once

#include <absl/container/node_hash_map.h>

#include "reason/roles/automaton.hpp"
#include "reason/roles/role_box.hpp"

namespace surmise {

class PropertyPaths {
 public:
  // It is taken along any edge that implies the role.
  struct Step {
    Role role;
    std::size_t to;
  };
  struct State {
    std::vector<Step> steps;
    bool accepts = false;
  };
  using Automaton = std::vector<State>;  // it starts in the first, which does not accept

  // The axioms are property inclusions.
  PropertyPaths(const Terms& axioms, const Budget& budget);

  const Automaton& of(Role role);
  // Whether only a single edge implies it.
  [[nodiscard]] bool is_simple(Role role) const;

  // The properties that are not, sorted.
  [[nodiscard]] Terms composite_properties() const;

  // The chain and transitivity axioms that have a part in the role's paths.
  [[nodiscard]] Terms chains_behind(Role role) const;
  // Those that the automata so far lack, since they are irregular or take too many states.
  [[nodiscard]] const TermSet& left_out() const { return left_out_; }

 private:
  reason::RoleBox box_;
  reason::Automata automata_;
  Terms roles_;  // by id
  absl::node_hash_map<Role, Automaton, TermHash> known_;
  TermSet left_out_;
};

// Whether the axiom says that some paths imply a property, and has no built-in property.
bool is_property_inclusion(Axiom axiom);
Terms property_inclusions(Terms axioms);  // those that do

// Whether it says so of a path with several steps.
bool has_several_steps(Axiom axiom);

// Whether it only puts something below the universal role.
bool is_trivial(Axiom axiom);

}  // namespace surmise
