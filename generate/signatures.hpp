// Draws the names to forget.
#pragma once

#include "generate/background.hpp"
#include "generate/random.hpp"
#include "generate/recipe.hpp"
#include "logic/term_map.hpp"

namespace surmise {

class Signatures {
 public:
  explicit Signatures(const Background& background);

  // Sorted. Precondition: the observation comes from draw_observation with this recipe.
  Terms draw(const Terms& observation, const Recipe& recipe, Random& random) const;

 private:
  Terms by_frequency(std::size_t count, Random& random) const;

  Terms classes_;
  Terms names_;
  TermMap<std::size_t> occurrences_;
};

}  // namespace surmise
