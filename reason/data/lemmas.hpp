// What plainly follows between data restrictions, which are otherwise classes without meaning.
#pragma once

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise::reason {

// Inclusions that the axioms entail: a restriction that asks for a value lies under the domains of its
// property, and under each restriction that the same value would meet.
Terms data_lemmas(std::span<const Axiom> axioms, const Budget& budget);

}  // namespace surmise::reason
