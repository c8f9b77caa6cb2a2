// Finite models found by Z3: a judge of answers that shares no reasoning code with the program.
#pragma once

#include "logic/term.hpp"

namespace surmise::testing {

// Whether an interpretation with this many elements satisfies the axioms and the statement. Fixpoints are
// exact.
bool has_model(const Terms& axioms, Concept statement, unsigned size);

}  // namespace surmise::testing
