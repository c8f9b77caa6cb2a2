// Takes out of the product form, and out of its combinations, what the rest implies. Each part is compared
// with its neighbours alone, so that many observed facts cost no more each than a few.
#pragma once

#include "abduce/best_first.hpp"
#include "filter/fixpoints.hpp"

namespace surmise {

// Drops the factors that the others imply, and the alternatives that the factors without a choice make
// redundant. If only one factor keeps a choice, its alternatives are marked as independent given all others.
void reduce_factors(std::vector<Alternatives>& factors, Prover& prover, const Knowledge* knowledge = nullptr);

// Drops from each explanation the axioms that its other axioms imply.
void drop_implied_axioms(Alternatives& explanations, Prover& prover);

}  // namespace surmise
