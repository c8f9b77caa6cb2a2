// Forgetting-based abduction on a question that the ontology leaves open (Del-Pinto 2022, figure 7.2).
#pragma once

#include "abduce/steps.hpp"

namespace surmise {

// The answer, but for its scope's axioms and its phases. Throws LimitReached.
Answer explain(const OpenQuestion& open, Reasoner& reasoner, Coherence& coherence, Drafts& drafts);

// After a limit: the drafts that are done, and the shortest explanations of the other goals.
Answer salvage(Drafts& drafts, const OpenQuestion& open, Reasoner& reasoner, Coherence& coherence,
               const Budget& budget);

}  // namespace surmise
