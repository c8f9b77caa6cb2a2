#include "abduce/refine/solved_goals.hpp"

#include "logic/ranges.hpp"

namespace surmise {

const Alternatives* SolvedGoals::find(Concept failure, const Forgotten& forgotten,
                                      const Terms& assumed_edges) const {
  const auto found = goals_.find(failure);
  if (found == goals_.end() || assumed_edges != assumed_edges_) return nullptr;
  const auto is_spared = [&](const Candidate& one) {
    return ranges::all_of(one.axioms, [&](Axiom axiom) { return forgotten.spares(axiom); });
  };
  return ranges::all_of(found->second, is_spared) ? &found->second : nullptr;
}

}  // namespace surmise
