// The cheapest cover, by branch and bound on its linear relaxation.
//
// Z3 has no such bound, and does not finish on random covers of 50 elements by 200 sets.
#pragma once

#include "match/cover/problem.hpp"

namespace surmise::match {

// None if the problem is too large for the relaxation's table. Precondition: there is a cover, and none is
// cheaper than `floor`.
std::optional<Items> cheapest_cover(CoverProblem problem, const Items& floor, const Budget& budget);

}  // namespace surmise::match
