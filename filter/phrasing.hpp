// From statements to the axioms that an author would write.
#pragma once

#include "logic/term.hpp"

namespace surmise {

// Axioms equivalent to a conjunction of statements. An inclusion that says something of all `subject`, the
// left side of the observed inclusion, gets that as its own left side.
Terms phrase(Concept explanation, Concept subject = Term::thing());

}  // namespace surmise
