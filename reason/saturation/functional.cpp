#include "reason/saturation/functional.hpp"

namespace surmise::reason::saturation {
namespace {

template <typename Value>
bool add_new(std::vector<Value>& list, Value value) {
  if (std::find(list.begin(), list.end(), value) != list.end()) return false;
  list.push_back(value);
  return true;
}

}  // namespace

Atom filler_of(const Link& link, const Rulebook& rules) {
  if (link.replaced) return no_atom;
  if (link.kind == Link::Predecessor) return link.second;
  return link.kind == Link::Successor || link.kind == Link::Asserted ? rules[link.cause].atom : no_atom;
}

Merger merger(const Context& context, RoleId role, const Rulebook& rules) {
  Merger found;
  if (context.constraints.empty() || role == identity) return found;
  found.roles = {role};
  for (std::size_t next = 0; next < found.roles.size(); ++next) {
    for (const RuleId limit : context.constraints) {
      const Rule& rule = rules[limit];
      if (!rule.is_functional() || !rules.implies(found.roles[next], rule.role) ||
          !add_new(found.limits, limit))
        continue;
      for (std::uint32_t index = 0; index < context.links.size(); ++index) {
        const Link& link = context.links[index];
        if (!rules.implies(link.role, rule.role) || filler_of(link, rules) == no_atom) continue;
        found.links.push_back(index);
        add_new<RoleId>(found.roles, link.role);
      }
    }
  }
  std::sort(found.links.begin(), found.links.end());
  found.links.erase(std::unique(found.links.begin(), found.links.end()), found.links.end());
  return found;
}

}  // namespace surmise::reason::saturation
