#include "abduce/refine/solved_goals.hpp"

#include <algorithm>

namespace surmise {

const Alternatives* SolvedGoals::find(Concept failure, const Forgotten& forgotten,
                                      const Terms& assumed_edges) const {
  const auto found = goals_.find(failure);
  if (found == goals_.end() || assumed_edges != assumed_edges_) return nullptr;
  const auto is_spared = [&](const Candidate& one) {
    return std::all_of(one.axioms.begin(), one.axioms.end(),
                       [&](Axiom axiom) { return forgotten.spares(axiom); });
  };
  return std::all_of(found->second.begin(), found->second.end(), is_spared) ? &found->second : nullptr;
}

}  // namespace surmise
