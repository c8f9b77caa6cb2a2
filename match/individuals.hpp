// Individuals as offers.
#pragma once

#include "match/match.hpp"
#include "match/terminology.hpp"

namespace surmise::match {

// Describes each named individual in ALN: its asserted classes, how many values it has at least, and the
// ranges of the properties that point to it. The axioms are sorted. Those that say more go to `left_out`.
std::vector<Offer> describe_individuals(std::span<const Axiom> axioms, LeftOut& left_out,
                                        const Budget& budget);

}  // namespace surmise::match
