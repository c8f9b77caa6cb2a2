// What an existential restriction on a forgotten property leaves behind.
//
// ∃r.D says that some element is in D and in the filler of each ∀r.C in force. That is one case for every
// subset of the universal restrictions, and in general nothing shorter says the same. But a case is needed
// only if its restrictions can be in force together, and none of them adds nothing to another.
#pragma once

#include <optional>

#include "reason/reasoner.hpp"

namespace surmise {

// A restriction that a class stands for.
struct Named {
  Concept definer;
  Concept filler;
};

// Clauses with the universal role for the cases of one existential restriction, or none if there are more
// than `most`. What the reasoner's axioms entail is left unsaid, so they must hold beside the clauses.
std::optional<Terms> witness_clauses(const Named& existential, std::span<const Named> universals,
                                     std::size_t most, Reasoner& reasoner, const Budget& budget);

}  // namespace surmise
