// The default signature of an observation that was given as text.
#pragma once

#include <string>
#include <vector>

#include "owl/names.hpp"

namespace surmise {

// The last `texts.size()` axioms of the observation are what the texts were parsed to. An equivalence or a
// disjointness concludes its last operand, and only the text still shows which that is.
Terms concluded_names(Terms observation, const std::vector<std::string>& texts, const Names& names);

}  // namespace surmise
