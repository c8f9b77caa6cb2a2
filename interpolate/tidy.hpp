// Resolution on the ABox does not see the kept assertions, so much of what it derives about several
// individuals at once is settled by the rest of the view.
#pragma once

#include "interpolate/view.hpp"

namespace surmise {

// Adds a conjunction of statements about individuals to the view, in as plain a form as the view allows.
void add_facts(Concept facts, View& view, const Budget& budget);

}  // namespace surmise
