#include "interpolate/diagrams.hpp"

#include <algorithm>

#include "interpolate/tuning.hpp"
#include "logic/concepts.hpp"

namespace surmise {

void Diagrams::spend(std::uint64_t steps) {
  budget_.check();
  if (steps > steps_left_) throw LimitReached(Limit::Size);
  steps_left_ -= steps;
}

Diagram Diagrams::of(Concept expression) {
  if (expression == Term::thing()) return always;
  if (expression == Term::nothing()) return never;
  if (const auto found = known_.find(expression); found != known_.end()) return found->second;
  const bool conjunctive = expression.is(Kind::ObjectIntersectionOf);
  if (!conjunctive && !expression.is(Kind::ObjectUnionOf)) return part(expression);
  Diagram result = conjunctive ? always : never;
  for (const Concept operand : expression.operands())
    result = conjunctive ? both(result, of(operand)) : either(result, of(operand));
  return known_[expression] = result;
}

Diagram Diagrams::part(Concept expression) {
  if (parts_.size() == tuning::most_parts_of_a_diagram) throw LimitReached(Limit::Size);
  const auto level = static_cast<std::uint32_t>(parts_.size());
  parts_.push_back(expression);
  known_[negation(expression)] = node(level, always, never);
  return known_[expression] = node(level, never, always);
}

Diagram Diagrams::node(std::uint32_t level, Diagram low, Diagram high) {
  if (low == high) return low;
  const auto [entry, added] = unique_.try_emplace({level, low, high}, static_cast<Diagram>(nodes_.size()));
  if (added) nodes_.push_back({level, low, high});
  return entry->second;
}

Diagram Diagrams::branch(Diagram diagram, std::uint32_t level, bool high) const {
  const Node& top = nodes_[diagram];
  if (top.level != level) return diagram;
  return high ? top.high : top.low;
}

Diagram Diagrams::choice(Diagram condition, Diagram then, Diagram otherwise) {
  spend(1);
  if (then == condition) then = always;
  if (otherwise == condition) otherwise = never;
  if (condition == always || then == otherwise) return then;
  if (condition == never) return otherwise;
  if (then == always && otherwise == never) return condition;
  const std::tuple key(condition, then, otherwise);
  if (const auto found = choices_.find(key); found != choices_.end()) return found->second;
  const std::uint32_t level =
      std::min({nodes_[condition].level, nodes_[then].level, nodes_[otherwise].level});
  const auto side = [&](bool high) {
    return choice(branch(condition, level, high), branch(then, level, high), branch(otherwise, level, high));
  };
  const Diagram low = side(false);
  const Diagram result = node(level, low, side(true));
  return choices_[key] = result;
}

Concept Diagrams::expression(Diagram diagram) {
  const Concept sum = between(diagram, diagram).first;
  const Diagram complement = without(always, diagram);
  const Concept product = negation(between(complement, complement).first);
  return product.size() < sum.size() ? product : sum;
}

// An irredundant sum of prime products that `lower` implies and that implies `upper` (Minato and Morreale).
std::pair<Concept, Diagram> Diagrams::between(Diagram lower, Diagram upper) {
  if (lower == never) return {Term::nothing(), never};
  if (upper == always) return {Term::thing(), always};
  if (const auto found = covers_.find(std::pair(lower, upper)); found != covers_.end()) return found->second;
  const std::uint32_t level = std::min(nodes_[lower].level, nodes_[upper].level);
  const auto needing = [&](bool high) {
    return between(without(branch(lower, level, high), branch(upper, level, !high)),
                   branch(upper, level, high));
  };
  const auto [if_false, low] = needing(false);
  const auto [if_true, high] = needing(true);
  const Diagram left_low = without(branch(lower, level, false), low);
  const Diagram left = either(left_low, without(branch(lower, level, true), high));
  const auto [regardless, rest] =
      between(left, both(branch(upper, level, false), branch(upper, level, true)));
  const Concept sum = disjunction(
      {conjunction({negation(parts_[level]), if_false}), conjunction({parts_[level], if_true}), regardless});
  const Diagram covered = either(node(level, low, high), rest);
  return covers_[{lower, upper}] = {sum, covered};
}

}  // namespace surmise
