// The short explanations that a result of resolution misses, where that has not used all axioms whole.
#pragma once

#include "forget/forgetting.hpp"

namespace surmise::backward {

// A consequence of the counter-example over the kept names, for what `known` does not say already. It does
// not depend on the clock.
Concept supplement(Concept known, const Counterexample& counterexample, const Setting& setting);

}  // namespace surmise::backward
