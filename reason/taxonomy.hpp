// From all superclasses of each class to the direct ones.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "logic/budget.hpp"

namespace surmise::reason {

// Classes are numbers here.
struct Taxonomy {
  std::vector<std::uint32_t> representative;  // by class: the least one that is equivalent to it
  std::vector<std::pair<std::uint32_t, std::uint32_t>> links;  // between representatives, sorted
};

// `above(c, out)` appends all superclasses of c, itself included, or none for a class that is to be left out.
// Several threads call it at once.
using Superclasses = std::function<void(std::uint32_t, std::vector<std::uint32_t>&)>;
Taxonomy reduce(std::uint32_t classes, const Superclasses& above, unsigned threads, const Budget& budget);

}  // namespace surmise::reason
