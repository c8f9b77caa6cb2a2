// Searches among sets of parts, shared by abduction and contraction.
#pragma once

#include "match/workspace.hpp"

namespace surmise::match {

// Whether a set of parts does its job. If it does, so does every set that entails it.
using Suffices = std::function<bool(const Formulas&)>;

bool entails_all(const Formulas& premises, const Formulas& goals, Tableau& tableau);

// A subset that suffices, none of whose own subsets does. Parts that are not `preferred` are dropped first.
Formulas irreducible(Formulas parts, const Formulas& preferred, const Suffices& suffices);

// A subset of `parts` that suffices and is satisfiable together with `context`, if there is one.
std::optional<Formulas> compatible_subset(Formula context, const Formulas& parts, const Suffices& suffices,
                                          Tableau& tableau);

// An irreducible set of candidates that suffices and follows from `start`, and for which no strictly weaker
// one suffices.
Formulas weakest(const Formulas& start, const Formulas& candidates, const Suffices& suffices,
                 Tableau& tableau);

// Makes a cheapest set irreducible, and swaps in `preferred` parts where that costs no more.
Formulas plainest(Formulas parts, const Formulas& preferred, const Suffices& suffices, Workspace& workspace);

// The part; or, if it speaks of the values of a property that the premises leave empty, `max 0` for that.
Formula unless_vacuous(Formula part, const Formulas& premises, Workspace& workspace);

// The members of all the lists, in their fixed order.
Formulas merged(const std::vector<Formulas>& lists, FormulaTable& table);

}  // namespace surmise::match
