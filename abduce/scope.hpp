// From the scope that all questions to an ontology share to that of one question.
#pragma once

#include "abduce/answer.hpp"
#include "abduce/question.hpp"
#include "normalise/knowledge.hpp"

namespace surmise {

// The axioms that the reasoner does not enforce are not even used for checking.
void note_left_out(const Terms& left_out, Scope& scope);

// What forgetting makes of the property axioms depends on the method, on which properties are forgotten, and
// on whether it was cut short.
void note_signature(const Knowledge& knowledge, const Question& question, Scope& scope);

}  // namespace surmise
