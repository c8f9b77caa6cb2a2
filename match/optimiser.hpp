// The cheapest choice of items that hits all sets and avoids all conflicts: by branch and bound if floating
// point can hold the costs, and else by Z3's optimiser.
//
// Linking Z3 would add milliseconds to the start of every command, so it is loaded when first asked.
#pragma once

#include <memory>

#include "match/cost.hpp"
#include "match/cover/problem.hpp"

namespace surmise::match {

struct ChoiceProblem : Constraints {
  std::vector<Cost> costs;  // by item
};

class Optimiser {
 public:
  Optimiser();
  ~Optimiser();

  // Precondition: there is a choice, and none is cheaper than `floor`, such as the optimum under fewer
  // constraints. Throws InputError if it takes Z3 and Z3 is not installed.
  Items cheapest(const ChoiceProblem& problem, const Items& floor, const Budget& budget);

 private:
  class Z3;
  std::unique_ptr<Z3> z3_;
};

}  // namespace surmise::match
