// The cheapest parts that entail some goals, found as an implicit hitting set.
//
// The optimiser proposes the cheapest choice that meets what is known. Where the tableau finds a goal still
// open, one of the parts that would close it is needed; where it finds a clash with the offer, those parts
// conflict. A proposal that draws neither objection is an optimum.
#pragma once

#include "match/workspace.hpp"

namespace surmise::match {

struct Option {
  Formula part;
  Cost cost;
  bool must_fit;  // whether it has to be compatible with the offer, along with the other such options
};

struct Goals {
  Formula given;
  Formulas parts;
  std::vector<Formulas> candidates;  // for each of the parts
};

// The indexes of the cheapest options that, with what is given, entail the goals. Precondition: some do.
Items cheapest_options(const std::vector<Option>& options, const Goals& goals, Formula offer,
                       Workspace& workspace);

}  // namespace surmise::match
