// Saturation without a set of support is ordered resolution, whose cost depends on the order.
#pragma once

#include "calculus/background.hpp"

namespace surmise {

// The atoms of the clauses. Restrictions are worked on last, when their conditions have been bundled, and of
// the classes those with few resolvents first.
Terms atoms_in_ascending_order(std::span<const Concept> clauses, Background& background);

}  // namespace surmise
