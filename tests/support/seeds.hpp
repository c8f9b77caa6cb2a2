#pragma once

#include <vector>

namespace surmise {

// From 1 to `usual`, which the suite has time for, or those that SURMISE_SEEDS=FIRST-LAST names.
std::vector<unsigned> seeds(unsigned usual);

}  // namespace surmise
