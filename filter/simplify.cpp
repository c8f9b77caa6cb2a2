#include "filter/simplify.hpp"

#include "filter/statements.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "reason/premises.hpp"

namespace surmise {
namespace {

bool is_leaf(Concept c) {
  return c.height() < 2 && !c.is(Kind::ObjectIntersectionOf) && !c.is(Kind::ObjectUnionOf) &&
         !c.is(Kind::ObjectSomeValuesFrom) && !c.is(Kind::ObjectAllValuesFrom);
}

// `not NonVegetarian` is short, but only restates the question: an equivalent description says more.
bool denies_a_class(Concept c) {
  const Terms parts = conjuncts(c);
  return ranges::any_of(parts, [](Concept part) { return part.is(Kind::ObjectComplementOf); });
}

// What a successor may assume: the statements, and a few short things about its predecessor.
Terms passed_down(const Terms& context, Role role) {
  Terms passed;
  Terms local;
  for (const Concept part : context) {
    if (part.size() <= tuning::largest_passed_to_a_successor)
      (is_statement(part) ? passed : local).push_back(part);
  }
  if (role == Term::universal_role()) return passed;
  passed.push_back(some(inverse(role), local.size() <= tuning::parts_passed_to_a_successor
                                           ? conjunction(std::move(local))
                                           : Term::thing()));
  return passed;
}

}  // namespace

Simplifier::Simplifier(Prover& prover, const Ranking& ranking, Concept subject)
    : prover_(prover), ranking_(ranking), allowance_(tuning::simplifying_allowance) {
  for (const Concept part : conjuncts(subject)) subject_.insert(negation(part));
}

Concept Simplifier::simplify(Concept explanation) {
  return under(explanation, {});
}

bool Simplifier::refutes(const Terms& concepts) {
  if (allowance_ <= 0) return false;
  allowance_ -= tuning::cost_of_a_simplifying_call + static_cast<std::int64_t>(concepts.size());
  return prover_.refutes(concepts,
                         tuning::steps_to_simplify + tuning::steps_per_concept_to_simplify * concepts.size());
}

Concept Simplifier::under(Concept c, const Terms& context) {
  if (allowance_ <= 0) return c;
  switch (c.kind()) {
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf: return junction(c, context);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom: return restriction(c, context);
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: {
      // What holds for any class in the variable's place holds at each step towards the fixpoint.
      const Concept stand_in = helper_class(std::to_string(c.digest()));
      const Concept body = whole(unfold(c, stand_in), {});
      const Term variable = Term::atom(Kind::Variable, stand_in.text());
      return fixpoint(c.kind(), variable, substitute(body, stand_in, variable));
    }
    default: return c;
  }
}

// A part's side is what the other parts may assume: itself in a conjunction, its complement in a disjunction.
Concept Simplifier::junction(Concept c, const Terms& context) {
  const bool conjunctive = c.is(Kind::ObjectIntersectionOf);
  const auto side_of = [&](Concept part) { return conjunctive ? part : negation(part); };
  Terms parts(c.operands().begin(), c.operands().end());
  const auto rank = [&](Concept part) {
    return std::tuple(!subject_.contains(part), !ranking_.prefers(part), !conjunctive && denies_a_class(part),
                      part.size());
  };
  sort_stably(parts, [&](Concept a, Concept b) { return rank(a) < rank(b); });
  Terms sides;
  ranges::transform(parts, ranges::back_inserter(sides), side_of);
  Premises premises(sides, context, prover_);
  const Concept neutral = side_of(Term::thing());

  // From the last part to the first, so that the better of two equivalent ones stays.
  for (std::size_t i = parts.size(); i-- > 0 && allowance_ > 0;) {
    if (!refutes(premises.denying(i))) continue;
    parts[i] = neutral;
    premises.drop(i);
  }
  bool changed = false;
  for (std::size_t i = parts.size(); i-- > 0 && allowance_ > 0;) {
    if (is_leaf(parts[i])) continue;
    const Concept simpler = under(parts[i], premises.bearing_on(i));
    if (simpler == parts[i]) continue;
    changed = true;
    parts[i] = simpler;
    premises.replace(i, side_of(simpler));
  }
  const Concept result = rebuild(c, parts);
  return changed && result.size() < c.size() ? under(result, context) : result;
}

Concept Simplifier::restriction(Concept c, const Terms& context) {
  if (c[1] == Term::thing() || c[1] == Term::nothing()) return c;
  Terms passed = passed_down(context, c[0]);
  if (const auto assertion = as_assertion(c)) {
    if (is_leaf(assertion->type)) return c;
    passed.push_back(nominal(assertion->individual));
    return holds_of(assertion->individual, under(assertion->type, passed));
  }
  if (is_statement(c) && c.is(Kind::ObjectAllValuesFrom))
    return inclusion(everywhere(under(c[1], passed)), passed);
  return across_successors(rebuild(c, {c[0], whole(c[1], passed)}), context);
}

// ∃r.(A ⊔ B) is ∃r.A if ∃r.B implies that, through whichever successor: as when B is ∃r.A and r is
// transitive.
Concept Simplifier::across_successors(Concept c, const Terms& context) {
  const bool existential = c.is(Kind::ObjectSomeValuesFrom);
  if (!existential && !c.is(Kind::ObjectAllValuesFrom)) return c;
  Terms parts = disjuncts(existential ? c[1] : negation(c[1]));
  if (parts.size() < 2 || parts.size() > tuning::most_parts_across_successors) return c;
  for (std::size_t i = parts.size(); i-- > 0;) {
    if (is_leaf(parts[i])) continue;
    Terms others = parts;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    if (refutes(joined(Terms{some(c[0], parts[i]), negation(some(c[0], disjunction(others)))}, context)))
      parts = std::move(others);
  }
  const Concept simpler = some(c[0], disjunction(std::move(parts)));
  return existential ? simpler : negation(simpler);
}

// For an expression that nothing around it has been able to decide.
Concept Simplifier::whole(Concept c, const Terms& context) {
  const std::pair key(c, conjunction(context));
  if (const auto found = known_.find(key); found != known_.end()) return found->second;
  Concept result;
  if (refutes(joined(Terms{c}, context))) {
    result = Term::nothing();
  } else if (refutes(joined(Terms{negation(c)}, context))) {
    result = Term::thing();
  } else {
    result = under(c, context);
  }
  return known_[key] = result;
}

// An inclusion holds of every element, so it can make one of its own parts needless (Del-Pinto 2022, 7.1.1).
Concept Simplifier::inclusion(Concept statement, const Terms& context) {
  if (!is_statement(statement) || statement.size() > tuning::largest_inclusion_to_simplify ||
      statement[1].height() < 2)
    return statement;
  const auto implies = [&](Concept a, Concept b) { return refutes(joined(Terms{a, negation(b)}, context)); };
  const Terms parts = disjuncts(statement[1]);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (subject_.contains(parts[i])) continue;
    const auto with = [&](Concept replacement) {
      Terms changed = parts;
      changed[i] = replacement;
      return everywhere(disjunction(std::move(changed)));
    };
    if (implies(statement, with(Term::nothing()))) return inclusion(with(Term::nothing()), context);
    if (!parts[i].is(Kind::ObjectIntersectionOf)) continue;
    for (const Concept conjunct : parts[i].operands()) {
      Terms fewer = conjuncts(parts[i]);
      std::erase(fewer, conjunct);
      const Concept weaker = with(conjunction(std::move(fewer)));
      if (implies(weaker, statement)) return inclusion(weaker, context);
    }
  }
  return statement;
}

}  // namespace surmise
