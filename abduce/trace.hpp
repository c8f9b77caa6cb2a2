#pragma once

#include "abduce/goals.hpp"
#include "calculus/derivation.hpp"

namespace surmise {

// How forgetting went for one goal.
struct Trace {
  Goal goal;
  Derivation derivation;
  Concept kept;  // what the annotated consequences say of the counter-example; none if it did not finish
};

}  // namespace surmise
