// From class expressions to clauses. Three kinds of expression become an atom with clauses of its own:
// a restriction, a conjunction that would multiply out, and whatever is outside the calculus's logic.
#include <algorithm>

#include "logic/concepts.hpp"
#include "normalise/chains.hpp"
#include "normalise/theory.hpp"

namespace surmise {

const std::vector<Formula>& Theory::clauses(Concept expression) {
  if (const auto found = clauses_.find(expression); found != clauses_.end()) return found->second;
  std::vector<Formula> converted = convert(expression);
  return clauses_.try_emplace(expression, std::move(converted)).first->second;
}

std::vector<Formula> Theory::convert(Concept expression) {
  std::vector<Formula> formulas;
  Terms kept;
  for (const Concept part : conjuncts(expression)) {
    if (forgotten_.spares(part)) {
      kept.push_back(part);
    } else {
      for (Formula& formula : convert_disjunction(part)) formulas.push_back(std::move(formula));
    }
  }
  if (!kept.empty()) formulas.push_back({.kept = disjuncts(conjunction(std::move(kept)))});
  return formulas;
}

std::vector<Formula> Theory::convert_disjunction(Concept expression) {
  Formula common;
  Terms conjunctions;
  for (const Concept part : disjuncts(expression)) {
    if (forgotten_.spares(part)) {
      common.kept.push_back(part);
    } else if (part.is(Kind::ObjectIntersectionOf)) {
      conjunctions.push_back(part);
    } else {
      common.open.push_back(open_literal(part));
    }
  }
  if (conjunctions.size() != 1) {
    for (const Concept part : conjunctions) common.open.push_back(open_literal(part));
    return {common};
  }
  std::vector<Formula> formulas = convert(conjunctions.front());
  for (Formula& formula : formulas) {
    formula.open.insert(formula.open.end(), common.open.begin(), common.open.end());
    formula.kept.insert(formula.kept.end(), common.kept.begin(), common.kept.end());
    sort_unique(formula.open);
  }
  return formulas;
}

Term Theory::open_literal(Concept expression) {
  // An opaque expression and its complement share one atom.
  const bool complemented = expression.is(Kind::ObjectMaxCardinality) ||
                            (expression.is(Kind::ObjectAllValuesFrom) && !is_restriction(expression));
  const Term literal = complemented ? opposite(negation(expression)) : expression;
  const Term atom = is_negative(literal) ? literal[0] : literal;
  if (!atom.is(Kind::Class) && defined_.insert(atom).second) define(atom);
  return literal;
}

void Theory::define(Term atom) {
  if (is_restriction(atom)) {
    define_restriction(atom);
  } else if (atom.is(Kind::ObjectIntersectionOf)) {
    add_implication(atom, atom);
  } else if (atom.is(Kind::ObjectHasSelf)) {
    add_implication(atom, some(atom[0], Term::thing()));
  } else if (atom.is(Kind::ObjectMinCardinality)) {
    add_implication(atom, some(atom[1], atom[2]));
    // Not for a role above it, which might be one that OWL does not allow counting on.
    if (forgotten_.spares(atom[1])) add_implication(atom, at_least(atom[0], atom[1], Term::thing()));
  }
}

void Theory::define_restriction(Term restriction) {
  const bool twin = is_twin(restriction);
  if (!twin) restrictions_[restriction[0]].push_back(restriction);
  const bool is_universal = restriction.is(Kind::ObjectAllValuesFrom);
  if (is_universal && !twin) pass_on(restriction);
  for (const Formula& formula : clauses(filler(restriction))) {
    for (const Term literal : formula.open) {
      Terms& definers = occurrences_[literal].definers;
      if (definers.empty() || definers.back() != restriction) definers.push_back(restriction);
    }
  }
  if (is_universal) return;
  for (const Role above : roles_.above(restriction[0])) {
    if (roles_.is_functional(above)) {
      add_implication(restriction, only(above, restriction[1]));
      has_used_paths_ = true;
    }
  }
}

void Theory::pass_on(Term universal) {
  if (states_.contains(universal[1]) || ranges_.contains(universal)) return;
  if (const reason::Automaton* automaton = chains_ == nullptr ? nullptr : chains_->automaton(universal[0]))
    return follow_chains(universal, *automaton);
  for (const Role sub : roles_.below(universal[0])) {
    if (sub != universal[0] && roles_.is_transitive(sub)) add_implication(universal, only(sub, universal[1]));
  }
}

// Each state is a forgotten class that holds of what a path has reached. The steps along the restriction's
// own role make up its filler.
void Theory::follow_chains(Term universal, const reason::Automaton& automaton) {
  const std::vector<reason::Automaton::State>& all = automaton.states;
  has_used_paths_ = true;
  Terms states;
  while (states.size() < all.size()) {
    states.push_back(helper_class("state " + std::to_string(states_.size())));
    states_.insert(states.back());
    forgotten_.add(states.back());
  }
  Terms own;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].accepts) add_implication(states[i], universal[1]);
    for (const auto [role, next] : all[i].transitions) {
      const Role step = roles_.by_name(chains_->role(role));
      add_implication(states[i], only(step, states[next]));
      if (i != 0) continue;
      const bool is_own = roles_.implies(step, universal[0]) && roles_.implies(universal[0], step);
      is_own ? own.push_back(states[next]) : add_implication(universal, only(step, states[next]));
    }
  }
  fillers_[universal] = own.empty() ? universal[1] : conjunction(std::move(own));
}

Concept Theory::filler(Term restriction) {
  if (const auto found = fillers_.find(restriction); found != fillers_.end()) return found->second;
  const bool passed_on = restriction.is(Kind::ObjectAllValuesFrom) && roles_.is_transitive(restriction[0]) &&
                         !is_twin(restriction) && !states_.contains(restriction[1]);
  return passed_on ? conjunction({restriction[1], restriction}) : restriction[1];
}

void Theory::add_implication(Term atom, Concept consequence) {
  for (Formula& formula : convert(consequence)) {
    formula.open.push_back(opposite(atom));
    add(std::move(formula));
  }
}

Terms Theory::twins(Term universal) {
  Terms found;
  const Role own = universal[0];
  has_used_paths_ = has_used_paths_ || roles_.is_two_way(own);
  for (const Role role : roles_.is_two_way(own) ? Terms{own} : roles_.greatest_kept_below(own, own)) {
    found.push_back(
        open_literal(Term::make(Kind::ObjectAllValuesFrom, {inverse(role), opposite(universal)})));
  }
  return found;
}

}  // namespace surmise
