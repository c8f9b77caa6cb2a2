#pragma once

#include "logic/term.hpp"

namespace surmise {

// A clause of the forgetting solution, as what it says of the counter-example. It may have definers.
struct Consequence {
  Concept content;
  bool is_annotated = false;  // it was derived with the counter-example
};

}  // namespace surmise
