// The cheapest parts that do a job, found as an implicit hitting set.
//
// The optimiser proposes the cheapest choice that meets what is known. Where the tableau finds a goal still
// open, one of the parts that would close it is needed; where it finds a clash with the offer, those parts
// conflict. A proposal that draws neither objection is an optimum.
#pragma once

#include "match/subsets.hpp"

namespace surmise::match {

// Parts to be entailed, and the parts that can help.
struct Goals {
  Goals(Formulas goals, std::vector<Formulas> for_each, FormulaTable& table)
      : parts(std::move(goals)), candidates(std::move(for_each)), all_candidates(merged(candidates, table)) {}

  Formulas parts;
  std::vector<Formulas> candidates;  // for each of the parts
  Formulas all_candidates;
};

// The cheapest candidates that are compatible with the offer, and entail the goals with it. Both functions
// take a solution that is known, and give that unless another is cheaper.
Formulas cheapest_hypothesis(const Formulas& known, Formula offer, const Goals& goals, Workspace& workspace);

// The cheapest of `yieldable` that suffice. To do so, they must at least entail the goals with `keepable`.
Formulas cheapest_concession(const Formulas& known, const Formulas& yieldable, const Formulas& keepable,
                             const Goals& goals, const Suffices& suffices, Workspace& workspace);

}  // namespace surmise::match
