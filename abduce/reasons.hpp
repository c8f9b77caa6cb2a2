// Why an answer holds: the ontology's axioms behind a status or an explanation, as an argument.
#pragma once

#include "abduce/answer.hpp"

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

}  // namespace surmise
