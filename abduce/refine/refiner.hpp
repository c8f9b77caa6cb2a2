// Refines explanations by forgetting the names in them.
#pragma once

#include "abduce/abducer.hpp"
#include "abduce/refine/refinement.hpp"

namespace surmise {

// The classes that an axiom of an explanation concludes, or failing those its other classes, or its
// properties. Names on the left of an observed inclusion stay, since they are what the question is about.
Terms names_to_refine(Axiom axiom, std::span<const Axiom> observation);

// `answer` is what the abducer gave for the question. A limit is reported in the result.
Refinement refine(Abducer& abducer, const Question& question, const Answer& answer, RefinementBounds bounds,
                  const Budget& budget);

}  // namespace surmise
