// The parts that can help to entail a goal. An optimum over them is an optimum over all of ALN.
//
// A set of parts entails the goal when it closes the tableau that has F goal. It must leave the tableau open
// without that, so each clash involves something *active*: a formula that stems from the goal or from a
// choice, or an individual made for such a formula. The search follows the active formulas forwards, and the
// TBox backwards from whatever would clash with them, to the names and cardinalities that bring it.
//
// Left out are parts whose only use is to contradict one another in the same filler, as in ∀r.(A ⊓ ¬A): the
// part ≤0 r says that. Where the TBox is cyclic, parts go at most one level deeper than the expressions.
#pragma once

#include <functional>

#include "logic/budget.hpp"
#include "match/formulas.hpp"

namespace surmise::match {

// Parts may also leave a property empty by contradicting one another about its values. That is never weaker
// than saying `max 0`, but it can be cheaper.
enum class Contradict : std::uint8_t { WhatIsGiven, AnyRestriction };

class CandidateFinder {
 public:
  // Precondition: the table holds the TBox and nothing else yet.
  CandidateFinder(FormulaTable& table, const Budget& budget)
      : table_(table), budget_(budget), terminology_size_(table.size()) {}

  // For each goal, which is a part, its candidates in their fixed order. `given` is known to hold. `admit`
  // may refuse a part only if no wanted set of parts, together with `given`, entails it.
  std::vector<Formulas> find(Formula given, const Formulas& goals, const std::function<bool(Formula)>& admit,
                             Contradict contradict);

 private:
  class Search;

  void index_terminology();

  FormulaTable& table_;
  const Budget& budget_;
  std::size_t terminology_size_;
  std::vector<Formulas> sources_;   // by formula: those of the TBox that bring it, here or in a successor
  TermMap<Formulas> restrictions_;  // by property: those of the TBox, under T
};

}  // namespace surmise::match
