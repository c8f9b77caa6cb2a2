#include "forget/resolution/ordering.hpp"

#include "logic/ranges.hpp"

namespace surmise {

Terms atoms_in_ascending_order(std::span<const Concept> clauses, Background& background) {
  Terms ordered;
  Terms classes;
  TermMap<std::uint64_t> counts;
  for (const Concept clause : clauses) {
    for (const Formula& formula : background.clauses(clause)) {
      for (const Term literal : formula.open) {
        const Term atom = is_negative(literal) ? literal[0] : literal;
        ++counts[literal];
        if (atom.is(Kind::Class)) classes.push_back(atom);
        if (is_restriction(atom)) ordered.push_back(atom);
      }
    }
  }
  sort_unique(ordered);
  sort_unique(classes);
  std::vector<std::pair<std::uint64_t, Concept>> by_cost;
  for (const Concept name : classes) {
    const std::uint64_t positive = counts[name];
    by_cost.emplace_back(positive * counts[opposite(name)], name);
  }
  ranges::sort(by_cost, std::greater());
  for (const auto& [cost, name] : by_cost) ordered.push_back(name);
  return ordered;
}

}  // namespace surmise
