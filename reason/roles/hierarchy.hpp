// The property hierarchy, with chains and disjointness.
#pragma once

#include <vector>

#include "logic/budget.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise::reason {

// Twice the number of the property, plus one for its inverse.
using RoleId = std::uint32_t;
using RoleIds = std::vector<RoleId>;

constexpr RoleId no_role = 0;  // ties an element to the global node; no restriction speaks of it
constexpr RoleId inverted(RoleId role) {
  return role ^ 1U;
}

// A set of roles, blurred: a clear bit shows that a role is not in it.
using RoleMask = std::uint64_t;
constexpr RoleMask role_bit(RoleId role) {
  return RoleMask{1} << (role % 64);
}

class Roles {
 public:
  // What makes a path an instance of a role: left* (direct edge | whole) right*, repeated if transitive.
  struct Paths {
    std::vector<RoleIds> left, whole, right;
    bool transitive = false;
  };

  Roles() { add_property(); }

  RoleId id(Role role);
  // A role that no term names.
  RoleId add_property();
  // no_role if the property has no id.
  [[nodiscard]] RoleId find(Role property) const;
  // The property of the role, or no term.
  [[nodiscard]] Role property(RoleId role) const { return roles_[role & ~1U].name; }
  [[nodiscard]] RoleId size() const { return static_cast<RoleId>(roles_.size()); }

  void add_inclusion(RoleId sub, RoleId super);
  // Call once, after the last inclusion and before anything below.
  void close(const Budget& budget);

  void add_disjoint(const RoleIds& members);
  // False, and no effect, if the chain would be irregular.
  bool add_chain(const RoleIds& chain, RoleId super);

  // The chain without the occurrences of its own superproperty that a regular hierarchy allows.
  [[nodiscard]] std::span<const RoleId> lower_part(const RoleIds& chain, RoleId super) const;

  // Whether an edge with the role `sub` is also one with `super`.
  [[nodiscard]] bool implies(RoleId sub, RoleId super) const {
    const Entry& entry = roles_[sub];
    return sub == super ||
           ((entry.mask & role_bit(super)) != 0 && ranges::binary_search(entry.ancestors, super));
  }
  // Sorted, with the role itself.
  [[nodiscard]] const RoleIds& ancestors(RoleId role) const { return roles_[role].ancestors; }
  [[nodiscard]] RoleMask ancestor_mask(RoleId role) const { return roles_[role].mask; }
  [[nodiscard]] bool simple(RoleId role) const { return roles_[role].simple; }
  [[nodiscard]] Paths paths(RoleId role) const;
  // Each path of the role starts with an edge that implies one of these. The role itself comes first.
  [[nodiscard]] RoleIds first_steps(RoleId role) const;

  [[nodiscard]] bool has_disjoint(RoleId role) const;
  [[nodiscard]] bool disjoint(RoleId first, RoleId second) const;

 private:
  struct Membership {
    std::uint32_t group, position;
  };
  struct Entry {
    Role name;  // not of an inverse
    RoleIds supers, subs;
    RoleIds ancestors;
    RoleMask mask = 0;  // of the ancestors
    RoleIds users;      // roles with a chain that is built on this one
    std::vector<RoleIds> chains;
    std::vector<Membership> groups;
    bool simple = true;
  };

  [[nodiscard]] bool equivalent(RoleId first, RoleId second) const {
    return implies(first, second) && implies(second, first);
  }
  void mark_composite(RoleId role);

  std::vector<Entry> roles_;
  TermMap<RoleId> ids_;
  std::uint32_t group_count_ = 0;
};

}  // namespace surmise::reason
