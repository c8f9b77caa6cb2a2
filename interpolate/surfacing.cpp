#include "interpolate/surfacing.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "logic/concepts.hpp"

namespace surmise {

bool surface_universals(ClauseSet& clauses) {
  bool changed = false;
  for (const Concept clause : clauses.all()) {
    if (subject_of(clause)) continue;
    Terms side = disjuncts(clause);
    const auto open =
        std::partition(side.begin(), side.end(), [&](Concept c) { return !clauses.is_open(c); });
    if (side.end() - open != 1) continue;
    const Concept last = side.back();
    side.pop_back();
    if (!is_restriction(last) || !last.is(Kind::ObjectAllValuesFrom) || clauses.is_open(last[0])) continue;
    clauses.remove(clause);
    clauses.add(disjunction({only(inverse(last[0]), disjunction(std::move(side))), last[1]}), true);
    changed = true;
  }
  return changed;
}

}  // namespace surmise
