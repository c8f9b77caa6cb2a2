// What an existential restriction on a forgotten property leaves behind.
//
// ∃r.D says that some element is in D and in the filler of each ∀r.C in force. The cases are the leaves of a
// decision tree, which asks either whether a universal restriction is in force, or whether the witness is in
// its filler. Each answer settles the restrictions that the reasoner finds related to it.
//
// Unrelated ones take exponentially many cases, and helper classes cannot change that. With n of them, a
// model can have an element for each half of them, and a witness that serves it alone. A view with fewer
// ∃∇ than that would still hold without one of those witnesses.
#pragma once

#include <optional>

#include "reason/reasoner.hpp"

namespace surmise {

// A restriction that a class stands for.
struct Named {
  Concept definer;
  Concept filler;
};

struct Witnesses {
  Terms clauses;  // with the universal role
  std::size_t cases = 0;
};

// Those of one existential restriction, or nothing if there are more than `most` cases. What the reasoner's
// axioms entail is left unsaid, so they must hold beside the clauses.
std::optional<Witnesses> witnesses_of(const Named& existential, std::span<const Named> universals,
                                      std::size_t most, Reasoner& reasoner, const Budget& budget);

}  // namespace surmise
