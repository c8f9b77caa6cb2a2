// Marks the explanations that make a named class unsatisfiable.
#pragma once

#include "filter/fixpoints.hpp"
#include "filter/ranking.hpp"
#include "reason/coherence.hpp"

namespace surmise {

// The effort over all calls is bounded by a count of steps. Each class that it names is proved unsatisfiable.
class Incoherence {
 public:
  Incoherence(Coherence& coherence, Reasoner reasoner, const Budget& budget)
      : coherence_(coherence), reasoner_(std::move(reasoner)), budget_(budget) {}

  // Precondition: the statement is consistent with the ontology.
  Terms emptied_by(Concept statement);

  void mark_each(std::vector<Candidate>& candidates);

  // For explanations whose parts have been marked: finds what only the parts together make unsatisfiable.
  void mark_combinations(std::vector<Candidate>& explanations);

  // Whether a search has run out of steps before it found anything.
  [[nodiscard]] bool was_cut_short() const { return was_cut_short_; }

 private:
  EmptiedClasses search(Concept statement);

  Coherence& coherence_;
  Reasoner reasoner_;
  const Budget& budget_;
  std::uint64_t spent_ = 0;
  bool was_cut_short_ = false;
};

}  // namespace surmise
