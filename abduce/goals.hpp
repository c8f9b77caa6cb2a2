// Splits the observation. The weakest hypothesis for a conjunction is the conjunction of the weakest for its
// parts.
#pragma once

#include "forget/forgetting.hpp"

namespace surmise {

// One part of the observation.
struct Goal {
  Counterexample counterexample;
  Concept subject = Term::thing();  // the left side of an inclusion

  // The statement that the goal fails, if `type` is all that is known of the counter-example.
  [[nodiscard]] Concept failure(Concept type) const;
  [[nodiscard]] Concept failure() const { return failure(counterexample.type); }
};

// Throws InputError, which names the construct, for an axiom that cannot be observed.
void require_observable(Axiom axiom);

// In an order that depends on the axioms alone. Precondition: they are observable.
std::vector<Goal> goals_of(Terms observation);

}  // namespace surmise
