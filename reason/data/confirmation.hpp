// Data properties as classes, to confirm a model that was found without looking at data.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

// Axioms without data whose every model gives a model of these. They allow only finitely many values, those
// of the literals and some samples, and have a class for "has this value for this property". So they may be
// unsatisfiable when the given ones are not. Keys and rules stay as they are. None if a literal or a facet is
// not understood, or the result would be too large.
std::optional<Terms> with_sampled_data(std::span<const Axiom> axioms, const Budget& budget);

}  // namespace surmise
