// Weighted set cover, put as a hitting set problem in which some items may exclude one another.
#pragma once

#include <cstdint>
#include <vector>

#include "logic/budget.hpp"

namespace surmise::match {

using Item = std::uint32_t;
using Items = std::vector<Item>;  // sorted

struct Constraints {
  std::vector<Items> sets;       // to hit: one item of each must be chosen
  std::vector<Items> conflicts;  // one item of each must be left out
};

struct CoverProblem : Constraints {
  std::vector<double> costs;  // by item: whole numbers from `in_small_units`

  [[nodiscard]] double cost(const Items& items) const;
};

// For each of `count` items, the indexes of the lists that have it.
std::vector<Items> transposed(const std::vector<Items>& lists, std::size_t count);

// Drops sets and items that make no difference to the cost of the cheapest cover.
void drop_dominated(CoverProblem& problem, const Budget& budget);

// A problem over some of the items of another.
struct Component {
  Items items;
  CoverProblem problem;
};

// Splits a problem into those that share no item.
std::vector<Component> components(const CoverProblem& problem);

}  // namespace surmise::match
