// Cheap covers without proof, by local search with weights on the sets.
//
// The choice is kept cheaper than the best cover so far, and items are swapped until it covers again. A set
// gains weight for as long as it is unmet, which drives the search out of local optima.
#pragma once

#include "match/cover/problem.hpp"

namespace surmise::match {

// The cheapest cover below `bound` that so many swaps find, if any. The same arguments give the same result.
std::optional<Items> search_locally(const CoverProblem& problem, double bound, std::size_t swaps,
                                    const Budget& budget);

}  // namespace surmise::match
