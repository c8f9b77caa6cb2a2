#include "reason/roles/hierarchy.hpp"

#include "logic/ranges.hpp"

namespace surmise::reason {
namespace {

// All roles that `next(role, visit)` leads to from `start`, which comes first.
template <typename Next>
RoleIds closure(RoleId start, Next next) {
  RoleIds found{start};
  absl::flat_hash_set<RoleId> seen{start};
  for (std::size_t i = 0; i < found.size(); ++i) {
    next(RoleId{found[i]}, [&](std::span<const RoleId> roles) {
      for (const RoleId role : roles) {
        if (seen.insert(role).second) found.push_back(role);
      }
    });
  }
  return found;
}

}  // namespace

RoleId Roles::id(Role role) {
  if (role.is(Kind::ObjectInverseOf)) return inverted(id(role[0]));
  const auto [place, fresh] = ids_.try_emplace(role, static_cast<RoleId>(roles_.size()));
  if (fresh) roles_[add_property()].name = role;
  return place->second;
}

RoleId Roles::add_property() {
  const RoleId property = size();
  for (const RoleId role : {property, inverted(property)})
    roles_.push_back({.ancestors = {role}, .mask = role_bit(role)});
  return property;
}

RoleId Roles::find(Role property) const {
  const auto found = ids_.find(property);
  return found == ids_.end() ? no_role : found->second;
}

void Roles::add_inclusion(RoleId sub, RoleId super) {
  for (const RoleId flip : {0U, 1U}) {
    roles_[sub ^ flip].supers.push_back(super ^ flip);
    roles_[super ^ flip].subs.push_back(sub ^ flip);
  }
}

void Roles::add_disjoint(const RoleIds& members) {
  for (const RoleId flip : {0U, 1U}) {
    for (std::uint32_t i = 0; i < members.size(); ++i)
      roles_[members[i] ^ flip].groups.push_back({group_count_, i});
    ++group_count_;
  }
}

std::span<const RoleId> Roles::lower_part(const RoleIds& chain, RoleId super) const {
  const std::span<const RoleId> all(chain);
  const bool starts = equivalent(chain.front(), super);
  const bool ends = equivalent(chain.back(), super);
  if (starts && ends && chain.size() == 2) return {};
  if (starts) return all.subspan(1);
  return ends ? all.first(all.size() - 1) : all;
}

bool Roles::add_chain(const RoleIds& chain, RoleId super) {
  const auto lower = lower_part(chain, super);
  if (!lower.empty()) {
    const RoleIds above = closure(super, [&](RoleId role, auto visit) {
      visit(roles_[role].supers);
      visit(roles_[role].users);
    });
    const auto is_lower = [&](RoleId role) {
      return ranges::any_of(lower, [&](RoleId part) { return part / 2 == role / 2; });
    };
    if (ranges::any_of(above, is_lower)) return false;
  }
  for (const RoleId part : lower) {
    roles_[part].users.push_back(super);
    roles_[inverted(part)].users.push_back(inverted(super));
  }
  RoleIds backward(chain.rbegin(), chain.rend());
  for (RoleId& part : backward) part = inverted(part);
  roles_[super].chains.push_back(chain);
  roles_[inverted(super)].chains.push_back(std::move(backward));
  mark_composite(super);
  return true;
}

void Roles::mark_composite(RoleId role) {
  closure(role, [&](RoleId next, auto visit) {
    if (!roles_[next].simple) return;
    roles_[next].simple = roles_[inverted(next)].simple = false;
    visit(roles_[next].supers);
  });
}

void Roles::close(const Budget& budget) {
  for (RoleId role = 0; role < size(); ++role) {
    budget.check();
    Entry& entry = roles_[role];
    if (entry.supers.empty()) continue;
    entry.ancestors = closure(role, [&](RoleId next, auto visit) { visit(roles_[next].supers); });
    ranges::sort(entry.ancestors);
    for (const RoleId ancestor : entry.ancestors) entry.mask |= role_bit(ancestor);
  }
}

Roles::Paths Roles::paths(RoleId role) const {
  Paths result;
  closure(role, [&](RoleId same, auto visit) {
    for (const RoleId sub : roles_[same].subs) {
      if (simple(sub)) continue;
      if (implies(role, sub)) {
        visit({&sub, 1});
      } else {
        result.whole.push_back({sub});
      }
    }
    for (const RoleIds& chain : roles_[same].chains) {
      const auto lower = lower_part(chain, role);
      if (lower.empty()) {
        result.transitive = true;
      } else if (lower.size() == chain.size()) {
        result.whole.push_back(chain);
      } else {
        (lower.data() == chain.data() ? result.left : result.right).emplace_back(lower.begin(), lower.end());
      }
    }
  });
  return result;
}

RoleIds Roles::first_steps(RoleId role) const {
  if (simple(role)) return {role};
  RoleIds steps = closure(role, [&](RoleId next, auto visit) {
    if (simple(next)) return;
    visit(roles_[next].subs);
    for (const RoleIds& chain : roles_[next].chains) visit({chain.data(), 1});
  });
  RoleIds general;
  for (const RoleId step : steps) {
    if (ranges::none_of(general, [&](RoleId kept) { return implies(step, kept); })) general.push_back(step);
  }
  return general;
}

bool Roles::has_disjoint(RoleId role) const {
  if (group_count_ == 0) return false;
  const RoleIds& all = ancestors(role);
  return ranges::any_of(all, [&](RoleId above) { return !roles_[above].groups.empty(); });
}

bool Roles::disjoint(RoleId first, RoleId second) const {
  for (const RoleId one : ancestors(first)) {
    for (const Membership mine : roles_[one].groups) {
      for (const RoleId other : ancestors(second)) {
        for (const Membership theirs : roles_[other].groups) {
          if (mine.group == theirs.group && mine.position != theirs.position) return true;
        }
      }
    }
  }
  return false;
}

}  // namespace surmise::reason
