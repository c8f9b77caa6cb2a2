#include "calculus/derivation.hpp"

#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {

StepId Derivation::add(Step step) {
  std::erase(step.premises, 0);
  steps_.push_back(std::move(step));
  return static_cast<StepId>(steps_.size());
}

StepId Derivation::add(const Clause& clause, const ClauseSpace& space, Term definer, Rule rule,
                       std::vector<StepId> premises) {
  Step step{rule, std::move(premises), {}, clause.has(Annotation), definer};
  Terms kept(clause.kept.begin(), clause.kept.end());
  sort_unique(kept);
  for (const Concept literal : kept) step.literals.emplace_back(literal, space.home());
  for (const Literal literal : clause.open) {
    if (!ClauseSpace::is_combined(literal)) {
      step.literals.emplace_back(space.term(literal), space.place(literal));
      continue;
    }
    const auto [existential, role, support, given] = space.restriction(literal);
    // As it stands: simplifying would hide the clash that the next step finds.
    const Terms parts = joined(conjuncts(support), conjuncts(given));
    const Concept filler =
        parts.size() < 2 ? conjunction(parts) : Term::make(Kind::ObjectIntersectionOf, parts);
    const Kind quantifier = existential ? Kind::ObjectSomeValuesFrom : Kind::ObjectAllValuesFrom;
    step.literals.emplace_back(Term::make(quantifier, {role, filler}), space.place(literal));
  }
  return add(std::move(step));
}

StepId Derivation::cite(const Formula& formula, Individual about) {
  const Terms literals = joined(formula.kept, formula.open);
  StepId& known = cited_[{literals, about}];
  if (known != 0) return known;
  Step step{Rule::Ontology};
  for (const Concept literal : literals) step.literals.emplace_back(literal, about);
  return known = add(std::move(step));
}

}  // namespace surmise
