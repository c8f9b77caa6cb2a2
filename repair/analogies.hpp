// Guesses a definition from the name of a class, on the pattern of the defined classes with similar names.
#pragma once

#include "repair/told_index.hpp"
#include "repair/wording.hpp"

namespace surmise {

// A class and one existential restriction.
struct Analogy {
  Concept definition;
  double likeness;  // how well its names make up that of the class, from 0 to 1
  double support;   // the share of the similar classes' definitions that use its property
};

std::vector<Analogy> analogies(Concept name, const ToldIndex& told, Wording& wording);

}  // namespace surmise
