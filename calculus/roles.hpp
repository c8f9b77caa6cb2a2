// The property hierarchy, and what stands in for a forgotten property.
//
// An inverse counts as a role of its own. Two properties declared inverse are linked where one of them is
// forgotten, so that the other can speak for it, and always once `link_paths` has been called.
#pragma once

#include <absl/container/node_hash_map.h>

#include "calculus/forgotten.hpp"

namespace surmise {

class Roles {
 public:
  Roles(std::span<const Axiom> role_axioms, const Forgotten& forgotten);

  // Before anything else: takes in inverse, symmetric and functional properties. `used` are the inverses that
  // restrictions may be on.
  void link_paths(std::span<const Axiom> axioms, std::span<const Role> used);

  // Both include the role itself, and are sorted.
  const Terms& above(Role role) { return closure(role, direct_above_, above_); }
  const Terms& below(Role role) { return closure(role, direct_below_, below_); }

  bool implies(Role sub, Role super);
  [[nodiscard]] bool is_transitive(Role role) const { return transitive_.contains(role); }
  [[nodiscard]] bool is_functional(Role role) const { return functional_.contains(role); }
  // Whether the ontology can say that an element has a predecessor along the role.
  bool is_two_way(Role role);

  // A kept property that is equivalent to the role, or else the role.
  Role by_name(Role role);

  Terms least_kept_above(Role role);
  Terms greatest_kept_below(Role first, Role second);

 private:
  using Closures = absl::node_hash_map<Role, Terms, TermHash>;

  void link(Role sub, Role super);
  void link_inverses(Role first, Role second);
  static const Terms& closure(Role role, const TermMap<Terms>& direct, Closures& known);
  Terms extremes(const Terms& candidates, bool greatest);

  const Forgotten& forgotten_;
  TermMap<Terms> direct_above_;
  TermMap<Terms> direct_below_;
  Closures above_;
  Closures below_;
  TermSet transitive_, functional_, used_inverses_;
  bool has_paths_ = false;
  TermMap<bool> two_way_;
};

}  // namespace surmise
