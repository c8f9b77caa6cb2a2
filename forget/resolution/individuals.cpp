// Inferences with the ABox, and with the edges that an explanation might add to it.
//
// An element that may be any individual b takes b's assertions under the condition ¬{b}. Where b's edges come
// into play, b gets a context of its own, a case.
#include <algorithm>

#include "calculus/rules.hpp"
#include "forget/resolution/context.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

// ¬{b1} ⊓ … ⊓ ¬{bn}: the rest of the clause is about these individuals.
bool is_guard(Concept literal) {
  const auto parts = literal.operands();
  return denies_individual(literal) || (literal.is(Kind::ObjectIntersectionOf) &&
                                        std::all_of(parts.begin(), parts.end(), denies_individual));
}

// b, if the clause is ¬{b}.
Individual denied_by(const Formula& formula) {
  if (!formula.open.empty() || formula.kept.size() != 1) return {};
  const Concept literal = formula.kept.front();
  return denies_individual(literal) ? literal[0][0] : Individual();
}

Clause through_an_edge(Clause clause) {
  clause.annotated = true;
  return clause;
}

}  // namespace

void Context::pass_along(Role role, Individual source, Individual target) {
  for (const Role super : theory_.roles().above(role)) {
    for (const Term restriction : Terms(theory_.restrictions_on(super))) {
      if (!restriction.is(Kind::ObjectAllValuesFrom)) continue;
      const Clause unless_absent = negative_role(space_, {.annotated = true}, restriction, source);
      for (const Formula& formula : theory_.clauses(theory_.filler(restriction)))
        derive(role_instantiation(space_, unless_absent, formula, target));
    }
  }
}

void Context::assume_edge(Role role, Individual target) {
  pass_along(role, key_.home, target);
  pass_along(inverse(role), target, key_.home);
  for (const Role kept : theory_.roles().least_kept_above(role))
    assume(some(kept, nominal(target)), key_.home, true);
}

void Context::resolve_with_assertions(const Clause& rest, Term wanted, Individual at) {
  const Occurrences& occurrences = theory_.occurrences(wanted);
  if (at) {
    for (const auto& [individual, partner] : occurrences.asserted_of(at))
      derive(resolution(space_, rest, *partner, wanted, at));
    return;
  }
  if (occurrences.asserted.empty()) return;
  // A clause that is about certain individuals only goes on with those: the element can be one of them at a
  // time.
  Clause unguarded = rest;
  const auto guard = std::find_if(unguarded.kept.begin(), unguarded.kept.end(), is_guard);
  const Terms candidates = guard == unguarded.kept.end() ? Terms() : conjuncts(*guard);
  if (!candidates.empty()) unguarded.kept.erase(guard);
  Terms unconditional;
  for (const auto& [individual, partner] : occurrences.asserted) {
    const Concept someone_else = negation(nominal(individual));
    if (!candidates.empty() && !std::binary_search(candidates.begin(), candidates.end(), someone_else))
      continue;
    if (partner->open.size() == 1 && partner->kept.empty()) {
      unconditional.push_back(someone_else);
      continue;
    }
    Clause resolvent = resolution(space_, unguarded, *partner, wanted, at);
    resolvent.add_kept(someone_else);
    derive(std::move(resolvent));
  }
  if (!unconditional.empty())
    derive(resolution(space_, unguarded, {.kept = {conjunction(std::move(unconditional))}}, wanted, at));
}

void Context::instantiate(const Clause& rest, Term universal, Individual at) {
  if (!at) return add_cases(universal[0]);
  for (const Individual target : theory_.edges().targets(at, universal[0])) {
    for (const Formula& formula : theory_.clauses(theory_.filler(universal))) {
      if (const Individual denied = denied_by(formula)) {
        if (auto resolvent = role_resolution(rest, denied, target))
          derive(through_an_edge(std::move(*resolvent)));
      } else {
        derive(through_an_edge(role_instantiation(space_, rest, formula, target)));
      }
    }
  }
}

// The selected literal may cost the element a filler D, and so its predecessors their ∀r.D.
void Context::look_back(const Clause& rest, Term wanted, Individual at) {
  if (is_twin(wanted)) {  // a predecessor may use ∀r.D after all, so D holds here
    for (const Formula& formula : theory_.clauses(theory_.filler(wanted[1][0])))
      derive(role_instantiation(space_, rest, formula, at));
    return;
  }
  for (const Term definer : theory_.occurrences(wanted).definers) {
    if (!definer.is(Kind::ObjectAllValuesFrom) || is_twin(definer)) continue;
    for (const Formula& formula : theory_.clauses(theory_.filler(definer))) {
      if (std::find(formula.open.begin(), formula.open.end(), wanted) == formula.open.end()) continue;
      pass_back(resolution(space_, rest, formula, wanted, at), definer, at);
    }
  }
}

void Context::pass_back(const Clause& rest, Term universal, Individual at) {
  const Role backwards = inverse(universal[0]);
  const Occurrences& uses = theory_.occurrences(universal);
  if (uses.only_bound() && theory_.forgotten().spares(backwards)) {
    // No forgotten name changes for the predecessor, so one kept literal covers all edges, asserted or not.
    Clause clause = rest;
    space_.add_kept(clause, only(backwards, uses.bound), at);
    return derive(std::move(clause));
  }
  for (const Term twin : theory_.twins(universal)) derive(negative_role_for_all(space_, rest, twin, at));
  if (!at) return add_cases(backwards);
  for (const Individual source : theory_.edges().targets(at, backwards))
    derive(through_an_edge(negative_role(space_, rest, universal, source)));
}

void Context::add_cases(Role role) {
  if (!case_keys_.insert(role).second) return;
  for (const Individual individual : theory_.edges().sources(role)) {
    if (case_keys_.insert(individual).second)
      cases_.push_back({{Element::Case, key_.support, key_.given, individual}});
  }
}

Context* Context::open_case() {
  Case& one = cases_[cases_opened_];
  one.context = &saturation_.context(one.key);
  if (!one.context->begun) return one.context;
  const Subscriber subscription{this, cases_opened_++, true};
  catch_up(subscription);
  if (!one.context->settled_) {
    in_cycle_ = true;
    one.context->subscribers_.push_back(subscription);
  }
  return nullptr;
}

}  // namespace surmise
