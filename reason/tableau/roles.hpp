// The property hierarchy, with chains and disjointness.
#pragma once

#include <vector>

#include "logic/term_map.hpp"

namespace surmise::tableau {

// Twice the number of the property, plus one for its inverse.
using RoleId = std::uint32_t;
using RoleIds = std::vector<RoleId>;

constexpr RoleId no_role = 0;  // ties an element to the global node; no restriction speaks of it
constexpr RoleId inverted(RoleId role) {
  return role ^ 1U;
}

class Roles {
 public:
  // What makes a path an instance of a role: left* (direct edge | whole) right*, repeated if transitive.
  struct Paths {
    std::vector<RoleIds> left, whole, right;
    bool transitive = false;
  };

  Roles() : roles_(2) {}

  RoleId id(Role role);

  void add_inclusion(RoleId sub, RoleId super);
  void add_disjoint(const RoleIds& members);
  // Precondition: all inclusions have been added. False, and no effect, if the chain would be irregular.
  bool add_chain(const RoleIds& chain, RoleId super);

  // Whether an edge with the role `sub` is also one with `super`.
  bool implies(RoleId sub, RoleId super) {
    return sub == super || (!roles_[sub].supers.empty() && is_ancestor(sub, super));
  }
  // Sorted, with the role itself.
  const RoleIds& ancestors(RoleId role);
  [[nodiscard]] bool simple(RoleId role) const { return roles_[role].simple; }
  Paths paths(RoleId role);
  // Each path of the role starts with an edge that implies one of these. The role itself comes first.
  RoleIds first_steps(RoleId role);

  bool has_disjoint(RoleId role);
  bool disjoint(RoleId first, RoleId second);

 private:
  struct Membership {
    std::uint32_t group, position;
  };
  struct Entry {
    RoleIds supers, subs;
    RoleIds ancestors;  // empty until needed
    RoleIds users;      // roles with a chain that is built on this one
    std::vector<RoleIds> chains;
    std::vector<Membership> groups;
    bool simple = true;
  };

  bool is_ancestor(RoleId role, RoleId ancestor);
  bool equivalent(RoleId first, RoleId second) { return implies(first, second) && implies(second, first); }
  std::span<const RoleId> lower_part(const RoleIds& chain, RoleId super);
  void mark_composite(RoleId role);

  std::vector<Entry> roles_;
  TermMap<RoleId> ids_;
  std::uint32_t group_count_ = 0;
};

}  // namespace surmise::tableau
