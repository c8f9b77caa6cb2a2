#include "calculus/clause_space.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {

Literal ClauseSpace::number(const Atom& atom) {
  const auto [entry, added] = numbers_.try_emplace(atom, static_cast<Literal>(atoms_.size() << 1U));
  if (added) atoms_.push_back(atom);
  return entry->second;
}

Literal ClauseSpace::literal(Term literal, Individual at) {
  const bool negative = is_negative(literal);
  return number({negative ? literal[0] : literal, at, {}}) | plain_bit | (negative ? 1U : 0U);
}

Literal ClauseSpace::combined(const Restriction& restriction, Individual at) {
  const Kind kind = restriction.existential ? Kind::ObjectSomeValuesFrom : Kind::ObjectAllValuesFrom;
  return number({Term::make(kind, {restriction.role, restriction.support}), at, restriction.given});
}

bool ClauseSpace::has_met(Term atom, Individual at) const {
  return numbers_.contains(Atom{atom, at, {}});
}

void ClauseSpace::add(Clause& clause, const Formula& formula, Individual at, Term except) {
  for (const Term open : formula.open) {
    if (open != except) clause.add(literal(open, at));
  }
  for (const Concept kept : formula.kept) add_kept(clause, kept, at);
}

void ClauseSpace::add_kept(Clause& clause, Concept expression, Individual at) const {
  clause.add_kept(seen_from_home(expression, at));
}

Concept ClauseSpace::seen_from_home(Concept expression, Individual at) const {
  // A statement holds everywhere or nowhere.
  const bool is_statement =
      expression.is(Kind::ObjectSomeValuesFrom) && expression[0] == Term::universal_role();
  return at == home_ || is_statement ? expression : holds_of(at, expression);
}

Term ClauseSpace::term(Literal literal) const {
  assert(!is_combined(literal));
  const Term positive = std::get<0>(atom(literal));
  return (literal & 1U) == 0 ? positive : opposite(positive);
}

Restriction ClauseSpace::restriction(Literal literal) const {
  assert(is_combined(literal));
  const auto& [term, at, given] = atom(literal);
  return {term.is(Kind::ObjectSomeValuesFrom), term[0], term[1], given};
}

}  // namespace surmise
