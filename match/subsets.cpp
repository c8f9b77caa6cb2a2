#include "match/subsets.hpp"

#include "match/parts.hpp"

namespace surmise::match {

bool entails_all(const Formulas& premises, const Formulas& goals, Tableau& tableau) {
  return std::all_of(goals.begin(), goals.end(), [&](Formula goal) {
    return contains(premises, goal) || tableau.entails(premises, goal);
  });
}

Formulas irreducible(Formulas parts, const Formulas& preferred, const Suffices& suffices) {
  Formulas order = parts;
  std::stable_partition(order.begin(), order.end(), [&](Formula part) { return !contains(preferred, part); });
  for (const Formula part : order) {
    if (Formulas rest = without(parts, part); suffices(rest)) parts = std::move(rest);
  }
  return parts;
}

// Any compatible subset lacks a member of each conflict, so the search branches on the first that it lacks.
std::optional<Formulas> compatible_subset(Formula context, const Formulas& parts, const Suffices& suffices,
                                          Tableau& tableau) {
  struct Branch {
    Formulas kept;
    Formulas open;
  };
  for (std::vector<Branch> pending{{{}, parts}}; !pending.empty();) {
    auto [kept, open] = std::move(pending.back());
    pending.pop_back();
    const Formulas given = joined({context}, kept);
    if (!tableau.open(given)) continue;
    std::erase_if(open, [&](Formula part) { return !tableau.open(given, part); });
    if (!suffices(joined(kept, open))) continue;
    if (tableau.open(joined(given, open))) return joined(kept, open);
    for (const Formula part : tableau.core(given, open)) {
      std::erase(open, part);
      pending.push_back({kept, open});
      kept.push_back(part);
    }
  }
  return std::nullopt;
}

// A strictly weaker set consists of consequences, and is compatible with the failure of some current part.
Formulas weakest(const Formulas& start, const Formulas& candidates, const Suffices& suffices,
                 Tableau& tableau) {
  Formulas current = start;
  Formulas consequences = candidates;
  for (;;) {
    std::erase_if(consequences, [&](Formula part) { return !tableau.entails(current, part); });
    std::optional<Formulas> weaker;
    for (std::size_t i = 0; i < current.size() && !weaker; ++i)
      weaker = compatible_subset(~current[i], consequences, suffices, tableau);
    if (!weaker) return current;
    current = irreducible(std::move(*weaker), start, suffices);
  }
}

Formulas plainest(Formulas parts, const Formulas& preferred, const Suffices& suffices, Workspace& workspace) {
  if (workspace.cost(preferred) == workspace.cost(parts)) return preferred;
  parts = irreducible(std::move(parts), preferred, suffices);
  for (Formula& part : parts) {
    if (contains(preferred, part)) continue;
    const Formula original = part;
    const Cost cost = workspace.cost(part);
    const bool swapped = std::any_of(preferred.begin(), preferred.end(), [&](Formula other) {
      part = other;
      return workspace.cost(other) <= cost && suffices(parts);
    });
    if (!swapped) part = original;
  }
  workspace.table.sort_unique(parts);
  return irreducible(std::move(parts), preferred, suffices);
}

Formula unless_vacuous(Formula part, const Formulas& premises, Workspace& workspace) {
  const Terms path = split(part, workspace.table).first;
  for (std::size_t length = 1; length <= path.size(); ++length) {
    const Formula empty = under(std::span(path).first(length), ~FormulaTable::truth, workspace.table);
    if (workspace.tableau.entails(premises, empty)) return empty;
  }
  return part;
}

Formulas merged(const std::vector<Formulas>& lists, FormulaTable& table) {
  Formulas all;
  for (const Formulas& list : lists) all.insert(all.end(), list.begin(), list.end());
  table.sort_unique(all);
  return all;
}

}  // namespace surmise::match
