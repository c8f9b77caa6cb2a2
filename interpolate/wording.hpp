// A view as axioms. Each list is sorted, and has the unchanged axioms too.
#pragma once

#include <string>

#include "interpolate/view.hpp"

namespace surmise {

// All that the view says. This may need GreatestFixpoint, which OWL lacks. The view has no `helpers`.
Terms exact_axioms(const View& view, const Budget& budget);

// Each greatest fixpoint is unfolded `depth` times, so these follow from the view but may say less.
Terms unfolded_axioms(const View& view, unsigned depth, const Budget& budget);

struct WithHelpers {
  Terms axioms;
  Terms helpers;
};

// Each greatest fixpoint νX.C is a new class H with H ⊑ C[X := H], or its complement, which changes no
// consequence without H. So is each part that is repeated much. `new_class` is called once for each, and for
// the view's own helpers.
WithHelpers axioms_with_helpers(const View& view, const std::function<Concept()>& new_class,
                                const Budget& budget);

// Whether the view has helper classes, or would be large without them.
bool needs_helpers(const View& view);

bool has_fixpoint(const View& view);

}  // namespace surmise
