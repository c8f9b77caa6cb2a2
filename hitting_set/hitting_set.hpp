// Lists the minimal sets of atomic assertions that explain an observation.
#pragma once

#include "abduce/answer.hpp"
#include "abduce/question.hpp"
#include "hitting_set/options.hpp"

namespace surmise::hitting_set {

// Each explanation is sound, consistent, subset-minimal, and entails no observed axiom by itself. Shorter
// ones come first. Takes logical axioms in any order. A limit is reported in the answer. Throws InputError
// unless the observation consists of assertions.
Answer explain(Terms axioms, const Question& question, const Options& options, const Budget& budget,
               Logic logic = Logic::Full);

}  // namespace surmise::hitting_set
