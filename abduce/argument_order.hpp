// Puts a set of axioms in an order that reads as an argument.
#pragma once

#include "logic/term.hpp"

namespace surmise {

// Starts from what `given` says and from the subjects of `goal`, and goes on each time with an axiom whose
// subject has come up already, the latest first. So a chain of inclusions comes out link by link.
Terms as_argument(Terms axioms, std::span<const Axiom> given, std::span<const Axiom> goal);

}  // namespace surmise
