// R∀-2
//
//   φ ∨ ¬D(b)    ∀r.D(a)
//   ──────────────────────      The first premise is a resolvent of the support with a clause of D.
//   φ ∨ ¬∀r.D(a) ∨ ¬r(a,b)
//
// For an asserted edge, ¬r(a,b) is resolved at once. For every other a, the conclusion is φ ∨ ∀r⁻.¬∀r.D(b),
// whose last literal is the twin of ∀r.D.
#include "calculus/rules.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

void deny_role(const Clause& rest, Term universal, Individual at, bool is_fresh, Inferences& out) {
  Background& background = out.background();
  ClauseSpace& space = out.space();
  const Role backwards = inverse(universal[0]);
  const Occurrences& uses = background.occurrences(universal);
  const auto is_kept = [&](Role role) { return background.forgotten().spares(role); };
  Roles& roles = background.roles();
  const bool has_witnesses =
      roles.is_two_way(universal[0]) && !ranges::all_of(roles.below(backwards), is_kept);
  if (uses.only_bound() && is_kept(backwards) && !has_witnesses) {
    // No forgotten name changes for the predecessor, so one kept literal covers all edges, asserted or not.
    Clause conclusion = rest;
    space.add_kept(conclusion, only(roles.by_name(backwards), uses.bound), at);
    const StepId partner =
        out.derivation == nullptr ? 0 : out.cite({.kept = disjuncts(uses.bound)}, {}, universal);
    return out.conclude(std::move(conclusion), {Rule::NegativeRole, partner});
  }
  for (const Term twin : background.twins(universal)) {
    Clause conclusion = rest;
    conclusion.add(space.literal(twin, at));
    out.conclude(std::move(conclusion), {Rule::NegativeRole});
  }
  if (is_fresh) return;
  if (!at) return out.consider_individuals(backwards);
  for (const Individual source : background.targets(at, backwards)) {
    Clause conclusion = rest;
    conclusion.marks |= OwnEdge;
    conclusion.add(opposite(space.literal(universal, source)));
    out.conclude(std::move(conclusion), {Rule::NegativeRole, out.cite_edge(universal[0], source, at)});
  }
  for (const auto& [source, condition] : out.conditional_edges(rest, at, backwards)) {
    Clause conclusion = rest;
    conclusion.add(opposite(space.literal(universal, source)));
    conclusion.add_kept(condition);
    out.conclude(std::move(conclusion), {Rule::NegativeRole});
  }
}

}  // namespace

void deny_roles(const Premise& premise, bool is_fresh, Inferences& out) {
  Background& background = out.background();
  const Term complement = opposite(premise.literal);
  const auto with_clause_of_definer = [&](const Formula& formula, Term except) {
    Clause clause = premise.rest;
    out.space().add(clause, formula, premise.at, except);
    return clause;
  };
  if (is_twin(complement)) {  // a predecessor may use ∀r.D after all, so D holds here
    for (const Formula& formula : background.clauses(background.filler(complement[1][0])))
      out.conclude(with_clause_of_definer(formula, {}), {Rule::RoleInstantiation});
    return;
  }
  for (const Term definer : background.occurrences(complement).definers) {
    if (!definer.is(Kind::ObjectAllValuesFrom) || is_twin(definer)) continue;
    if (is_fresh && !background.roles().is_two_way(definer[0])) continue;
    for (const Formula& formula : background.clauses(background.filler(definer))) {
      if (ranges::contains(formula.open, complement))
        deny_role(with_clause_of_definer(formula, complement), definer, premise.at, is_fresh, out);
    }
  }
}

}  // namespace surmise
