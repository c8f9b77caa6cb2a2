#include "calculus/roles.hpp"

#include <algorithm>

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {

Roles::Roles(std::span<const Axiom> role_axioms, const Forgotten& forgotten) : forgotten_(forgotten) {
  for (const Axiom axiom : role_axioms) {
    if (axiom.is(Kind::SubObjectPropertyOf)) {
      link(axiom[0], axiom[1]);
    } else if (axiom.is(Kind::TransitiveObjectProperty)) {
      transitive_.insert({axiom[0], inverse(axiom[0])});
    } else if (axiom.is(Kind::EquivalentObjectProperties)) {
      const auto members = axiom.operands();
      for (std::size_t i = 0; i < members.size(); ++i) link(members[i], members[(i + 1) % members.size()]);
    } else if (axiom[0] != axiom[1] && !forgotten.spares(axiom)) {
      link_inverses(axiom[0], axiom[1]);
    }
  }
}

void Roles::link_paths(std::span<const Axiom> axioms, std::span<const Role> used) {
  assert(above_.empty() && below_.empty());
  has_paths_ = true;
  used_inverses_.insert(used.begin(), used.end());
  for (const Axiom axiom : axioms) {
    if (axiom.is(Kind::InverseObjectProperties)) link_inverses(axiom[0], axiom[1]);
    if (axiom.is(Kind::SymmetricObjectProperty)) link_inverses(axiom[0], axiom[0]);
    if (axiom.is(Kind::FunctionalObjectProperty)) functional_.insert(axiom[0]);
    if (axiom.is(Kind::InverseFunctionalObjectProperty)) functional_.insert(inverse(axiom[0]));
  }
}

void Roles::link_inverses(Role first, Role second) {
  link(first, inverse(second));
  link(inverse(second), first);
}

bool Roles::is_two_way(Role role) {
  if (!has_paths_) return false;
  if (const auto found = two_way_.find(role); found != two_way_.end()) return found->second;
  return two_way_[role] = ranges::any_of(below(inverse(role)), [&](Role sub) {
           return !sub.is(Kind::ObjectInverseOf) || used_inverses_.contains(sub);
         });
}

Role Roles::by_name(Role role) {
  if (!role.is(Kind::ObjectInverseOf)) return role;
  const Terms& candidates = above(role);
  const auto found = ranges::find_if(candidates, [&](Role other) {
    return !other.is(Kind::ObjectInverseOf) && !forgotten_.contains(other) && implies(other, role);
  });
  return found == candidates.end() ? role : *found;
}

void Roles::link(Role sub, Role super) {
  for (const auto& [from, to] : {std::pair(sub, super), std::pair(inverse(sub), inverse(super))}) {
    direct_above_[from].push_back(to);
    direct_below_[to].push_back(from);
  }
}

const Terms& Roles::closure(Role role, const TermMap<Terms>& direct, Closures& known) {
  Terms& reached = known[role];
  if (!reached.empty()) return reached;
  reached.push_back(role);
  TermSet seen{role};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const auto next = direct.find(reached[i]);
    if (next == direct.end()) continue;
    ranges::copy_if(next->second, ranges::back_inserter(reached),
                    [&](Role other) { return seen.insert(other).second; });
  }
  sort_unique(reached);
  return reached;
}

bool Roles::implies(Role sub, Role super) {
  if (sub == super) return true;
  const Terms& supers = above(sub);
  return ranges::binary_search(supers, super);
}

// Of equivalent roles a named one is taken.
Terms Roles::extremes(const Terms& candidates, bool greatest) {
  Terms kept;
  ranges::copy_if(candidates, ranges::back_inserter(kept),
                  [&](Role role) { return forgotten_.spares(role); });
  std::stable_partition(kept.begin(), kept.end(), [](Role role) { return !role.has(HasInverse); });
  const auto covers = [&](Role a, Role b) { return greatest ? implies(b, a) : implies(a, b); };
  Terms best;
  for (const Role role : kept) {
    if (ranges::any_of(best, [&](Role other) { return covers(other, role); })) continue;
    std::erase_if(best, [&](Role other) { return covers(role, other); });
    best.push_back(role);
  }
  return best;
}

Terms Roles::least_kept_above(Role role) {
  return forgotten_.spares(role) ? Terms{role} : extremes(above(role), false);
}

Terms Roles::greatest_kept_below(Role first, Role second) {
  if (forgotten_.spares(first) && implies(first, second)) return {first};
  Terms common;
  const Terms& candidates = below(first);
  ranges::copy_if(candidates, ranges::back_inserter(common),
                  [&](Role role) { return implies(role, second); });
  return extremes(common, true);
}

}  // namespace surmise
