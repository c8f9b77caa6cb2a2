// Where one more inclusion would complete a proof of the observation.
#pragma once

#include <deque>

#include "repair/subject.hpp"

namespace surmise {

// The right side of an edit. The cost grows with its distance from what was observed.
struct Target {
  Concept type;
  double cost;
};

// Putting any holder of the subject under any target probably closes the gap. The caller has to check.
struct Gap {
  Subject subject;
  std::vector<Target> targets;     // cheapest first
  std::vector<Target> conditions;  // sufficient conjunctions of which the subject lacks several parts
};

// The gaps between two class expressions in NNF. The first is that of `sub` itself.
std::deque<Gap> find_gaps(Concept sub, Concept super, const ToldIndex& told, Prover& prover);

}  // namespace surmise
