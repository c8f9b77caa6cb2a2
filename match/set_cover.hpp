// The cheapest set cover, by branch and bound on the Lagrangian relaxation.
//
// Z3 has no such bound, and does not finish on random covers of 50 elements by 200 sets.
#pragma once

#include <cstdint>
#include <vector>

#include "logic/budget.hpp"

namespace surmise::match {

using Items = std::vector<std::uint32_t>;  // sorted

// The cheapest items among which each need, a list of items that is not empty, has one. The costs are whole
// numbers from `in_small_units`.
Items cheapest_cover(const std::vector<double>& costs, std::vector<Items> needs, const Budget& budget);

}  // namespace surmise::match
