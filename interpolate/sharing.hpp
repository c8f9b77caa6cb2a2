// Terms share their parts, but a file spells each out wherever it is used. A class H with H ⊑ C in the place
// of the positive occurrences of C has it written once, and changes no consequence without H. So does ¬H.
#pragma once

#include <functional>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

// The statements with a new class for each part that is repeated much, and the bounds of those classes. The
// statements have no fixpoints.
Terms share_repeated_parts(const Terms& statements, const std::function<Concept()>& new_class,
                           const Budget& budget);

}  // namespace surmise
