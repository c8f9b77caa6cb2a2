// The annotation filter (Del-Pinto 2022, section 5.4).
//
// The clauses of the counter-example are annotated, and so is whatever is derived from one. A consequence
// without the annotation follows from the ontology alone, so its negation, as an explanation, would
// contradict the ontology. Dropping those takes no reasoning, and leaves few for the entailment filter. With
// a set of support, none is derived in the first place.
#pragma once

#include "forget/consequence.hpp"

namespace surmise {

// The conjunction of the annotated ones.
Concept filter_by_annotation(std::span<const Consequence> consequences);

}  // namespace surmise
