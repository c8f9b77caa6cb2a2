// For each of many statements, the few others that are likeliest to imply it.
//
// They are those that rare names link to it, directly or through axioms of the ontology: facts about the
// same or related individuals, say. A name that is everywhere links nothing. This is a guess, so it serves
// only checks that seek a refutation and can do without.
#pragma once

#include "reason/prover.hpp"

namespace surmise {

using Neighbours = std::vector<std::uint32_t>;  // positions among the statements, in order

Neighbours all_but(std::uint32_t own, std::size_t count);

// Where the statements are few, each has all the others.
std::vector<Neighbours> neighbours_among(const Terms& statements, Prover& prover);

}  // namespace surmise
