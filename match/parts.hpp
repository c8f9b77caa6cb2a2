// Parts: the units in which things are given up and assumed.
//
// A part is ∀r1…∀rn.α, where α is a class name, a negated class name or a cardinality. Every expression of
// ALN is a conjunction of parts, and its length is their number.
#pragma once

#include <algorithm>

#include "logic/budget.hpp"
#include "logic/ranges.hpp"
#include "match/formulas.hpp"

namespace surmise::match {

// The parts of a formula in their fixed order, with defined names unfolded.
Formulas parts_of(Formula formula, FormulaTable& table, const Budget& budget);

// The formula under `only` for each property of the path.
Formula under(std::span<const Role> path, Formula formula, FormulaTable& table);

// A part's properties from the outside in, and its α.
std::pair<Terms, Formula> split(Formula part, const FormulaTable& table);

inline Formulas joined(const Formulas& first, const Formulas& second) {
  Formulas both(first.size() + second.size());
  std::copy(second.begin(), second.end(), std::copy(first.begin(), first.end(), both.begin()));
  return both;
}

inline bool contains(const Formulas& formulas, Formula wanted) {
  return ranges::contains(formulas, wanted);
}

Formulas without(Formulas formulas, std::span<const Formula> unwanted);

inline Formulas filtered(Formulas formulas, const auto& keep) {
  std::erase_if(formulas, [&](Formula formula) { return !keep(formula); });
  return formulas;
}

}  // namespace surmise::match
