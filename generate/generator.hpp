// Seeded abduction problems, as in the experiments of Del-Pinto's thesis (2022).
#pragma once

#include "generate/background.hpp"
#include "generate/recipe.hpp"
#include "generate/signatures.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

// The ontology of a problem is the background without the axioms that are `removed`.
struct Problem {
  Terms observation;
  Terms removed;  // the observed class axioms
  Terms forgotten;
  bool open = false;  // proved: the ontology neither entails nor contradicts the observation
};

class Generator {
 public:
  // The background must outlive this. Throws InputError if it is inconsistent or has too little to draw from.
  Generator(const Background& background, const Recipe& recipe, const Budget& budget);

  // Depends only on the background, the recipe and the number. Recipes that differ only in how much they
  // forget give the same observation. Throws LimitReached, and InputError if none can be found.
  [[nodiscard]] Problem problem(std::uint64_t number, const Budget& budget) const;

 private:
  [[nodiscard]] bool is_open(const Problem& problem, const Budget& budget) const;

  const Background& background_;
  Recipe recipe_;
  Signatures signatures_;
  Reasoner reasoner_;  // is only ever forked
  std::uint64_t seed_;
};

}  // namespace surmise
