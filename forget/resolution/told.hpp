// A consequence over the kept names that takes no saturation, for runs that stop at a limit.
#pragma once

#include "normalise/theory.hpp"

namespace surmise {

// The expression with each forgotten literal replaced by what the TBox says of it within a few steps.
Concept told_consequence(Concept expression, Theory& theory);

}  // namespace surmise
