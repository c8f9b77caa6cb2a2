// Role Propagation
//
//   φ ∨ Qr.D1(t)    Q's.D2(t)
//   ─────────────────────────────      One of Q and Q' is ∀, and Q'' is the other. D12 stands for D1 ⊓ D2.
//   φ ∨ ¬Q's.D2(t) ∨ Q''p.D12(t)
//
// With a property hierarchy (Koopmann and Schmidt, 2013), p is the role of the existential restriction, which
// must lie below that of the universal one; of two universal ones, it is a greatest kept role below both.
#include "calculus/rules.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

bool is_universal(Term restriction) {
  return restriction.is(Kind::ObjectAllValuesFrom);
}

// A new witness differs from every individual, so ∀r.¬{b} has nothing to say to it unless it names one.
bool passes_by(Concept universal_filler, Concept existential_filler) {
  return denies_individual(universal_filler) && !existential_filler.has(HasIndividual);
}

// Whether the definer has the partner's filler already, outright or under the partner's condition.
bool has_filler(const Restriction& restriction, Term partner, Background& background) {
  const Concept present = conjunction({restriction.support, restriction.given});
  if (conjunction({present, background.filler(partner)}) == present) return true;
  if (restriction.given == Term::thing()) return false;
  const Concept conditional = conditional_filler(partner, restriction.role, background);
  return conditional && conjunction({present, conditional}) == present;
}

}  // namespace

void add_combinations(const Restriction& restriction, Term partner, Background& background,
                      std::vector<Combination>& out) {
  Roles& roles = background.roles();
  const auto& [existential, role, support, given] = restriction;
  if (!is_universal(partner)) {
    if (!existential && roles.implies(partner[0], role) && background.forgotten().spares(partner[0]))
      out.push_back({partner, {true, partner[0], partner[1], conjunction({support, given})}});
    return;
  }
  if (existential && !roles.implies(role, partner[0])) return;
  const Terms common = existential ? Terms{role} : roles.greatest_kept_below(role, partner[0]);
  if (common.empty() || has_filler(restriction, partner, background)) return;
  const Concept filler = background.filler(partner);
  if (background.forgotten().spares(role)) {
    for (const Role shared : common)
      out.push_back({partner, {existential, shared, support, conjunction({given, filler})}});
  } else if (!passes_by(filler, support)) {
    out.push_back({partner, {true, role, conjunction({support, filler})}});
  }
}

// No kept role leads to the witnesses of a forgotten one, so the universal restriction must reach each.
std::vector<Combination> combinations_with_witnesses(Term universal, Background& background) {
  const Concept filler = background.filler(universal);
  std::vector<Combination> combinations;
  for (const Role sub : background.roles().below(universal[0])) {
    if (background.forgotten().spares(sub)) continue;
    for (const Term partner : background.restrictions_on(sub)) {
      if (!is_universal(partner) && !passes_by(filler, partner[1]))
        combinations.push_back({partner, {true, sub, conjunction({partner[1], filler})}});
    }
  }
  return combinations;
}

// D ⊔ ∀r⁻.χ, which every r-successor is in, if all clauses with ∀s.D are χ ∨ ∀s.D with a kept χ. Else no
// term.
Concept conditional_filler(Term universal, Role role, Background& background) {
  if (is_twin(universal)) return {};
  const Occurrences& occurrences = background.occurrences(universal);
  if (!occurrences.only_bound() || occurrences.none()) return {};
  return disjunction({background.filler(universal), only(inverse(role), occurrences.bound)});
}

Clause propagate_role(Clause rest, const Combination& combination, Individual at, ClauseSpace& space) {
  rest.add(opposite(space.literal(combination.partner, at)));
  rest.add(space.combined(combination.combined, at));
  return rest;
}

}  // namespace surmise
