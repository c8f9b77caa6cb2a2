#include "match/workspace.hpp"

#include "match/parts.hpp"

namespace surmise::match {

Cost Workspace::cost(Formula part) const {
  if (weights.empty()) return Cost(1);
  auto [names, innermost] = split(part, table);
  names.push_back(table[innermost].name);
  Cost product(1);
  for (const Term name : names) {
    if (const auto found = weights.find(name); found != weights.end()) product = product * found->second;
  }
  return product;
}

Cost Workspace::cost(const Formulas& parts) const {
  if (weights.empty()) return Cost(parts.size());
  Cost sum;
  for (const Formula part : parts) sum = sum + cost(part);
  return sum;
}

}  // namespace surmise::match
