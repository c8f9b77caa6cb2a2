// Why an answer holds: the ontology's axioms behind a status or an explanation, as an argument.
#pragma once

#include "abduce/answer.hpp"
#include "abduce/question.hpp"

namespace surmise {

// A minimal set of the ontology's axioms in reading order. None if it was not found within the limits.
using Grounds = std::optional<Terms>;

constexpr bool has_reason(Status status) {
  return status == Status::Inconsistent || status == Status::Entailed || status == Status::Contradictory;
}

struct Reasons {
  Grounds status;                     // if it has a reason
  std::vector<Grounds> explanations;  // one for each, if asked for
};

class Reasoner;

// The reason for the status, and with `why` for each explanation. The axioms are those that the answer rests
// on, and the reasoner, if there is one, is over them. A limit only leaves some reasons out.
Reasons find_reasons(std::span<const Axiom> axioms, const Reasoner* reasoner, const Question& question,
                     const Answer& answer, bool why, const Budget& budget);

}  // namespace surmise
