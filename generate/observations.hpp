// Draws observations, without asking whether the ontology entails or contradicts them.
#pragma once

#include "generate/background.hpp"
#include "generate/random.hpp"
#include "generate/recipe.hpp"

namespace surmise {

// Sorted. Its class axioms are the background's own; its assertions are made up. Precondition: the background
// has a class and, if class axioms are wanted, one of those.
Terms draw_observation(const Background& background, const Recipe& recipe, Random& random);

}  // namespace surmise
