#include "match/parts.hpp"

#include <absl/container/inlined_vector.h>

#include "logic/ranges.hpp"

namespace surmise::match {

Formulas parts_of(Formula formula, FormulaTable& table, const Budget& budget) {
  using Placed = std::pair<Terms, Formula>;
  Formulas parts;
  absl::flat_hash_set<Placed> seen;
  for (std::vector<Placed> pending{{{}, formula}}; !pending.empty();) {
    auto [path, next] = std::move(pending.back());
    pending.pop_back();
    budget.check();
    if (!seen.emplace(path, next).second) continue;
    check_depth(path.size());
    const Structure& f = table[next];
    if (f.shape == Shape::Only) {
      path.push_back(f.name);
      pending.emplace_back(std::move(path), f.operands[0]);
    } else if (f.shape == Shape::All || f.defined) {
      for (const Formula conjunct : f.implied) pending.emplace_back(path, conjunct);
    } else {
      parts.push_back(under(path, next, table));
    }
  }
  table.sort_unique(parts);
  return parts;
}

Formula under(std::span<const Role> path, Formula formula, FormulaTable& table) {
  for (std::size_t i = path.size(); i-- > 0;) formula = table.only(path[i], formula);
  return formula;
}

std::pair<Terms, Formula> split(Formula part, const FormulaTable& table) {
  Terms path;
  for (; table[part].shape == Shape::Only; part = table[part].operands[0]) path.push_back(table[part].name);
  return {path, part};
}

Formulas without(Formulas formulas, std::span<const Formula> unwanted) {
  absl::InlinedVector<Formula, 16> sorted(unwanted.begin(), unwanted.end());
  ranges::sort(sorted);
  std::erase_if(formulas, [&](Formula one) { return ranges::binary_search(sorted, one); });
  return formulas;
}

}  // namespace surmise::match
