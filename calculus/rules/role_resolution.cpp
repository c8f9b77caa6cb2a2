// Rr
//
//   r(a,b)    φ ∨ ¬r(a,b)
//   ─────────────────────      ¬r(a,b) is ∀r.¬{b}(a). An edge to another individual gives nothing.
//             φ
#include "calculus/rules.hpp"

namespace surmise {

bool resolve_roles(const Clause& rest, const Formula& of_filler, Individual target, StepId edge,
                   Inferences& out) {
  if (!of_filler.open.empty() || of_filler.kept.size() != 1 || !denies_individual(of_filler.kept[0]))
    return false;
  const Individual denied = of_filler.kept[0][0][0];
  if (denied == target) {
    Clause conclusion = rest;
    conclusion.marks |= OwnEdge;
    out.conclude(std::move(conclusion), {Rule::RoleResolution, edge});
  }
  return true;
}

}  // namespace surmise
