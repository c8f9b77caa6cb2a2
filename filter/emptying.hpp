// Marks the explanations that make a named class unsatisfiable.
#pragma once

#include "filter/judge.hpp"
#include "filter/ranking.hpp"
#include "reason/coherence.hpp"

namespace surmise {

// The effort over all calls is bounded by a count of steps. Each class that it names is proved unsatisfiable.
class Emptying {
 public:
  Emptying(Coherence& coherence, Judge& judge) : coherence_(coherence), judge_(judge) {}

  // Precondition: the statement is consistent with the ontology.
  Terms emptied_by(Concept statement) { return search(statement).classes; }

  void mark_each(std::vector<Candidate>& candidates);

  // For explanations whose parts have been marked: finds what only the parts together make unsatisfiable.
  void mark_combinations(std::vector<Candidate>& explanations);

 private:
  EmptiedClasses search(Concept statement);

  Coherence& coherence_;
  Judge& judge_;
  std::uint64_t spent_ = 0;
};

}  // namespace surmise
