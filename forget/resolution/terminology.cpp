// Saturation without a set of support is ordered resolution, whose cost depends on the order. Restrictions
// come last, when their conditions have been bundled, and of the classes those with few resolvents go first.
#include <algorithm>

#include "forget/resolution/context.hpp"

namespace surmise {

void Context::assume_terminology(std::span<const Concept> clauses, bool annotated) {
  has_terminology_ = true;
  Terms restrictions;
  Terms classes;
  TermMap<std::uint64_t> counts;
  for (const Concept clause : clauses) {
    for (const Formula& formula : theory_.clauses(clause)) {
      for (const Term literal : formula.open) {
        const Term atom = is_negative(literal) ? literal[0] : literal;
        ++counts[literal];
        if (atom.is(Kind::Class)) classes.push_back(atom);
        if (is_restriction(atom)) restrictions.push_back(atom);
      }
    }
  }
  sort_unique(restrictions);
  sort_unique(classes);
  std::vector<std::pair<std::uint64_t, Concept>> by_cost;
  for (const Concept name : classes) {
    const std::uint64_t positive = counts[name];
    by_cost.emplace_back(positive * counts[opposite(name)], name);
  }
  std::sort(by_cost.rbegin(), by_cost.rend());
  // The atom numbered last is the greatest.
  for (const Term restriction : restrictions) space_.literal(restriction, key_.home);
  for (const auto& [cost, name] : by_cost) space_.literal(name, key_.home);
  for (const Concept clause : clauses) assume(clause, key_.home, annotated);
}

}  // namespace surmise
