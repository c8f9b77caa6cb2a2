// Why an answer holds: the ontology's axioms behind a status or an explanation, as an argument.
#pragma once

#include <memory>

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

class Justifier;

// Indexes the axioms, which must outlive it, when the first reason is needed.
class ReasonFinder {
 public:
  ReasonFinder(std::span<const Axiom> axioms, Logic logic);
  ~ReasonFinder();

  // The reason for the status, and with `why` for each explanation. A limit only leaves some out.
  Reasons find(const Question& question, const Answer& answer, bool why, const Budget& budget);

 private:
  const Justifier& justifier(const Budget& budget);

  std::span<const Axiom> axioms_;
  Logic logic_;
  std::unique_ptr<Justifier> justifier_;
};

}  // namespace surmise
