// Role Instantiation
//
//   φ ∨ ∀s.D(a)    r(a,b)    ¬D(x) ∨ χ
//   ──────────────────────────────────      r lies below s. The conclusion's D(b) is resolved at once.
//                φ ∨ χ(b)
#include "calculus/rules.hpp"

namespace surmise {

// The universal restriction is the support, and the edges are the background's.
void instantiate_universal(const Premise& premise, Inferences& out) {
  const auto& [rest, universal, source] = premise;
  assert(universal.is(Kind::ObjectAllValuesFrom) && !is_twin(universal));
  if (!source) return out.consider_individuals(universal[0]);
  Background& background = out.background();
  for (const Individual target : background.targets(source, universal[0])) {
    const StepId edge = out.cite_edge(universal[0], source, target);
    for (const Formula& formula : background.clauses(background.filler(universal))) {
      if (resolve_roles(rest, formula, target, edge, out)) continue;
      Clause conclusion = rest;
      conclusion.marks |= OwnEdge;
      out.space().add(conclusion, formula, target);
      out.conclude(std::move(conclusion), {Rule::RoleInstantiation, edge});
    }
  }
  for (const auto& [target, condition] : out.conditional_edges(rest, source, universal[0])) {
    for (const Formula& formula : background.clauses(background.filler(universal))) {
      if (formula.open.empty()) continue;
      Clause conclusion = rest;
      conclusion.add_kept(condition);
      out.space().add(conclusion, formula, target);
      out.conclude(std::move(conclusion), {Rule::RoleInstantiation});
    }
  }
}

// The edge is the support, so φ is ¬∀s.D(a) for each universal restriction of the background.
void instantiate_edge(Role role, Individual source, Individual target, Inferences& out) {
  Background& background = out.background();
  for (const Role super : background.roles().above(role)) {
    for (const Term restriction : Terms(background.restrictions_on(super))) {
      if (!restriction.is(Kind::ObjectAllValuesFrom) || is_twin(restriction)) continue;
      const Literal absent = opposite(out.space().literal(restriction, source));
      for (const Formula& formula : background.clauses(background.filler(restriction))) {
        Clause conclusion{.open = {absent}, .marks = Annotation};
        out.space().add(conclusion, formula, target);
        out.conclude(std::move(conclusion), {Rule::RoleInstantiation, out.cite_edge(role, source, target)});
      }
    }
  }
}

}  // namespace surmise
