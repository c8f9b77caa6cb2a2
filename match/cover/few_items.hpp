// The cheapest cover by plain enumeration, which is far quicker than any bound while a few items make one.
#pragma once

#include "match/cover/problem.hpp"

namespace surmise::match {

// None unless `floor` has a few items and a few steps find the cover. Precondition: no cover is cheaper than
// `floor`.
std::optional<Items> cheapest_of_few_items(const CoverProblem& problem, const Items& floor);

}  // namespace surmise::match
