// Searches among sets of parts, shared by abduction and contraction.
#pragma once

#include "match/workspace.hpp"

namespace surmise::match {

// Whether a set of parts does its job. If it does, so does every set that entails it.
using Suffices = std::function<bool(const Formulas&)>;

// The job of entailing the goals, together with what is given.
Suffices entails_all(Formulas given, Formulas goals, Tableau& tableau);

// A subset that suffices, none of whose own subsets does. Parts that are not `preferred` are dropped first.
Formulas irreducible(Formulas parts, const Formulas& preferred, const Suffices& suffices);

// Adds to `given`, which does not suffice, as many of the parts as leave it so, and gives the others. Any of
// the parts that suffice with `given` include one of those.
Formulas completing(Formulas given, const Formulas& parts, const Suffices& suffices);

// Makes a cheapest set irreducible, and swaps in `preferred` parts where that costs no more.
Formulas plainest(Formulas parts, const Formulas& preferred, const Suffices& suffices, Workspace& workspace);

// The part; or, if it speaks of the values of a property that the premises leave empty, `max 0` for that.
Formula unless_vacuous(Formula part, const Formulas& premises, Workspace& workspace);

// The members of all the lists, in their fixed order.
Formulas merged(const std::vector<Formulas>& lists, FormulaTable& table);

}  // namespace surmise::match
