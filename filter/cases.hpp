// Splits a hypothesis into explanations (Del-Pinto 2022, section 7.4.4): the universal role is pulled out
// into statements of its own, and disjunctions are pulled up through conjunctions and existential
// restrictions.
#pragma once

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

enum class Identities : std::uint8_t {
  Keep,
  Drop,  // leave out the cases that need two individuals to be the same, which ALC cannot say
};

// Conjunctions of statements whose disjunction is the hypothesis, a statement in NNF. A part whose cases
// would multiply beyond a few hundred stays whole.
Terms cases_of(Concept hypothesis, Identities identities, const Budget& budget);

}  // namespace surmise
