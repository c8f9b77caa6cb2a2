// R∃                           R∇
//
//   φ ∨ ∃r.D(t)    ¬D(x)         φ ∨ ∃r.D(t)
//   ────────────────────         ───────────      r is forgotten, and so is every role above it.
//            φ                   φ ∨ ∃∇.D(t)
//
// Any other restriction stays, on the least kept roles above its own.
#include "calculus/rules.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {

void conclude_restriction(const Clause& rest, const Restriction& restriction, Individual at, Concept meaning,
                          Inferences& out) {
  if (restriction.existential && meaning == Term::nothing())
    return out.conclude(rest, {Rule::UniversalRoleElimination});

  const Terms roles = out.background().roles().least_kept_above(restriction.role);
  if (roles.empty()) {
    assert(restriction.existential);
    Clause conclusion = rest;
    conclusion.add_kept(somewhere(meaning));
    out.conclude(std::move(conclusion), {Rule::UniversalRoleIntroduction});
  }
  for (const Role role : roles) {
    Clause conclusion = rest;
    out.space().add_kept(
        conclusion, (restriction.existential ? some : only)(out.background().roles().by_name(role), meaning),
        at);
    out.conclude(std::move(conclusion), {Rule::DefinerElimination});
  }
}

}  // namespace surmise
