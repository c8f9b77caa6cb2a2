#include "match/subsets.hpp"

#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"
#include "match/parts.hpp"

namespace surmise::match {

Suffices entails_all(Formulas given, Formulas goals, Tableau& tableau) {
  return [&tableau, given = std::move(given), goals = std::move(goals)](const Formulas& parts) mutable {
    const Formulas premises = joined(given, parts);
    const auto open = ranges::find_if(
        goals, [&](Formula goal) { return !contains(premises, goal) && !tableau.entails(premises, goal); });
    if (open == goals.end()) return true;
    std::rotate(goals.begin(), open, open + 1);  // it is the likeliest to fail next time too
    return false;
  };
}

Formulas irreducible(Formulas parts, const Formulas& preferred, const Suffices& suffices) {
  Formulas order = parts;
  std::stable_partition(order.begin(), order.end(), [&](Formula part) { return !contains(preferred, part); });
  return minimal_subset(std::move(parts), std::move(order), suffices);
}

// Few parts complete, as a rule, so they are tried in blocks, and a block is halved only if it does.
Formulas completing(Formulas given, const Formulas& parts, const Suffices& suffices) {
  Formulas found;
  for (std::vector<std::span<const Formula>> blocks{parts}; !blocks.empty();) {
    const std::span<const Formula> block = blocks.back();
    blocks.pop_back();
    given.insert(given.end(), block.begin(), block.end());
    if (block.empty() || !suffices(given)) continue;
    given.resize(given.size() - block.size());
    if (block.size() == 1) {
      found.push_back(block[0]);
    } else {
      blocks.push_back(block.subspan(block.size() / 2));
      blocks.push_back(block.first(block.size() / 2));
    }
  }
  return found;
}

Formulas plainest(Formulas parts, const Formulas& preferred, const Suffices& suffices, Workspace& workspace) {
  if (parts == preferred) return parts;
  // Only a part that is free can be needless in a cheapest set.
  const auto trim = [&] {
    if (ranges::any_of(parts, [&](Formula part) { return workspace.cost(part) == Cost(); }))
      parts = irreducible(std::move(parts), preferred, suffices);
  };
  trim();
  for (Formula& part : parts) {
    if (contains(preferred, part)) continue;
    const Cost cost = workspace.cost(part);
    Formulas trial = joined(without(parts, {&part, 1}), {part});  // the tableau keeps its work on the others
    const bool swapped = ranges::any_of(preferred, [&](Formula other) {
      trial.back() = other;
      return workspace.cost(other) <= cost && suffices(trial);
    });
    if (swapped) part = trial.back();
  }
  workspace.table.sort_unique(parts);
  trim();
  return parts;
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
