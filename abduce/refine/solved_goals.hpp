// The goals that one question solved, for a later one that only forgets more.
//
// Whatever explains a goal over fewer names also explains it over more, and so entails the earlier
// hypothesis. If that hypothesis has none of the newly forgotten names, it is therefore still the weakest.
// The same does not hold of a single alternative: something may entail a disjunction without entailing any of
// its cases.
#pragma once

#include "abduce/best_first.hpp"
#include "calculus/forgotten.hpp"

namespace surmise {

class SolvedGoals {
 public:
  explicit SolvedGoals(Terms assumed_edges) : assumed_edges_(std::move(assumed_edges)) {}

  // A goal is known by the statement that it fails. The alternatives are the whole filtered hypothesis.
  void add(Concept failure, Alternatives alternatives) { goals_[failure] = std::move(alternatives); }

  // The goal's alternatives if they still stand, else null.
  [[nodiscard]] const Alternatives* find(Concept failure, const Forgotten& forgotten,
                                         const Terms& assumed_edges) const;

 private:
  Terms assumed_edges_;  // the hypotheses rely on these
  TermMap<Alternatives> goals_;
};

}  // namespace surmise
