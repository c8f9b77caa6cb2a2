#include "forget/resolution/context.hpp"

#include <algorithm>

#include "calculus/rules.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {

Context::Context(Saturation& saturation, const ContextKey& key, Term variable)
    : saturation_(saturation),
      theory_(saturation.theory()),
      key_(key),
      variable_(variable),
      premise_(saturation.for_oracle(key.support, key.given)),
      space_(key.home) {
  for (const Formula& formula : theory_.clauses(key.given)) {
    for (const Term literal : formula.open) given_[literal].push_back(&formula);
  }
  is_empty_ = saturation.oracle().refutes(premise(Clause{.annotated = true}), Term::thing());
}

void Context::assume(Concept expression, Individual at, bool annotated) {
  for (const Formula& formula : theory_.clauses(expression)) {
    Clause clause{.annotated = annotated};
    space_.add(clause, formula, at);
    derive(std::move(clause));
  }
}

void Context::assume_key() {
  if (!key_.support.is(Kind::ObjectUnionOf) || key_.home) {
    // What a case derives without its edges, the general context has too.
    return assume(key_.support, key_.home, key_.element != Element::Case);
  }
  // Each disjunct gets a context that others can share, where one clause would multiply their consequences.
  Terms kept;
  for (const Concept part : key_.support.operands()) {
    if (theory_.forgotten().spares(part)) {
      kept.push_back(part);
    } else {
      cases_.push_back({{key_.element, part, key_.given}});
    }
  }
  kept_disjuncts_ = disjunction(std::move(kept));
}

bool Context::is_idle() const {
  return is_empty_ ||
         (pending_.empty() && agenda_.empty() && outdated_.empty() && cases_opened_ == cases_.size());
}

Context* Context::advance() {
  while (!is_idle() && saturation_.may_go_on()) {
    if (!pending_.empty()) {
      if (Context* first = expand()) return first;
    } else if (!agenda_.empty()) {
      take_next();
    } else if (!outdated_.empty()) {
      const Subscriber subscription = outdated_.back();
      outdated_.pop_back();
      catch_up(subscription);
    } else if (Context* first = open_case()) {
      return first;
    }
  }
  return nullptr;
}

void Context::settle() {
  if (in_cycle_ && !is_empty_) return;
  settled_ = saturation_.within_depth(body());
  // Only the meaning and the wants are needed from here on.
  index_ = {};
  agenda_ = {};
  space_ = ClauseSpace();
  expansions_ = {};
  times_bundled_ = {};
  units_ = {};
}

Concept Context::body() const {
  if (settled_) return settled_;
  if (is_empty_) return Term::nothing();
  Terms parts;
  if (kept_disjuncts_) {
    if (cases_opened_ < cases_.size()) return Term::thing();
    for (const Case& one : cases_) parts.push_back(one.context->meaning());
    parts.push_back(kept_disjuncts_);
    return disjunction(std::move(parts));
  }
  for (const Clause* clause : index_.finished()) parts.push_back(clause->kept_part());
  for (const Case& one : std::span(cases_).first(cases_opened_)) {
    parts.push_back(disjunction({negation(nominal(one.key.home)), one.context->meaning()}));
  }
  return conjunction(std::move(parts));
}

void Context::derive(Clause clause) {
  saturation_.count_inference();
  if (is_empty_ || !strengthen(clause) || index_.subsumes(clause)) return;
  if (clause.open.empty()) return finish(clause);
  if (clause.open.size() == 1 && clause.kept.empty()) units_.emplace(clause.selected(), clause.annotated);
  agenda_.push(std::move(clause));
}

void Context::finish(const Clause& clause) {
  if (clause.empty()) {
    is_empty_ = true;
    return;
  }
  if (clause.kept.size() > 1) return index_.add(clause, clause.annotated);
  for (const Concept part : conjuncts(clause.kept.front())) {
    Clause single{.annotated = clause.annotated};
    single.add_kept(part);
    if (!index_.subsumes(single)) index_.add(std::move(single), clause.annotated);
  }
}

// Applies the unit clauses. False if the clause says nothing new.
bool Context::strengthen(Clause& clause) {
  if (clause.is_tautology()) return false;
  for (std::size_t i = clause.open.size(); i-- > 0;) {
    const Literal literal = clause.open[i];
    if (units_.contains(literal)) return false;
    if (const auto unit = units_.find(opposite(literal)); unit != units_.end()) {
      clause.remove(literal);
      clause.annotated = clause.annotated || unit->second;
    }
  }
  return true;
}

// What the oracle may assume for a clause without the annotation is what such a clause can rest on.
Concept Context::premise(const Clause& clause) const {
  if (!clause.annotated) return key_.element == Element::Case ? premise_ : Term::thing();
  return key_.home ? conjunction({nominal(key_.home), premise_}) : premise_;
}

// Kept literals that the context decides: a false one goes, and a true kept part makes the rest needless.
// What the reasoner found becomes a finished clause, so nothing is lost. False if the clause is done with.
bool Context::prune(Clause& clause) {
  Oracle& oracle = saturation_.oracle();
  if (clause.kept.empty() || !oracle.is_available()) return true;
  const Concept known = premise(clause);
  Clause closed{.annotated = clause.annotated};
  Terms literals(clause.kept.begin(), clause.kept.end());
  sort_unique(literals);
  clause.kept.clear();
  for (const Concept literal : literals) {
    if (literal.has(HasVariable)) {
      clause.add_kept(literal);
    } else if (literal.has(
                   HasUniversalRole)) {  // its complement would put a demand for existence into explanations
      if (!oracle.refutes(Term::thing(), literal)) closed.add_kept(literal);
    } else if (oracle.refutes(known, literal)) {
      Clause found{.annotated = clause.annotated};
      found.add_kept(saturation_.normal(literal, false));
      derive(std::move(found));
    } else {
      closed.add_kept(literal);
    }
  }
  clause.add_all(closed);
  if (closed.empty() || !oracle.refutes(known, saturation_.normal(closed.kept_part(), false))) return true;
  derive(std::move(closed));
  return false;
}

// An open literal that the context decides becomes a unit clause, which shortens or subsumes this one.
// False if the clause is done with.
bool Context::decide_literals(const Clause& clause) {
  Oracle& oracle = saturation_.oracle();
  if (clause.open.size() < 2 || !oracle.is_available()) return true;
  // The TBox alone seldom decides a literal, and asking about each of its classes takes quadratic time.
  if (has_terminology_ && !clause.annotated) return true;
  for (const Literal literal : clause.open) {
    if (ClauseSpace::is_combined(literal) ||
        (!units_.contains(literal) && !units_.contains(opposite(literal)) &&
         !undecided_.insert(literal | 1U).second))
      continue;
    for (const Literal unit : {literal, opposite(literal)}) {
      const Concept denied = negation(space_.seen_from_home(nnf(space_.term(unit)), space_.place(unit)));
      if (!units_.contains(unit) &&
          (units_.contains(opposite(unit)) || !oracle.refutes(premise(clause), denied)))
        continue;
      derive({.open = {unit}, .annotated = clause.annotated});
      derive(clause);
      return false;
    }
  }
  return true;
}

void Context::take_next() {
  // Bundling makes new literals, so it must stop at some point for saturation to end.
  constexpr unsigned max_times_bundled = 64;
  std::vector<Clause> variants;
  for (Clause& clause : agenda_.pop_variants()) {
    saturation_.comparisons_ += index_.candidates(clause);
    if (index_.subsumes(clause) || !prune(clause) || index_.subsumes(clause) || !decide_literals(clause))
      continue;
    if (clause.kept.empty()) variants.clear();
    index_.add(clause, false);
    variants.push_back(std::move(clause));
  }
  if (variants.size() > 1 && ++times_bundled_[variants.front().open] <= max_times_bundled)
    variants = {bundle(variants)};
  for (const Clause& clause : variants) {
    if (clause.is_tautology()) continue;
    if (clause.open.size() == 1 && clause.kept.empty()) units_.emplace(clause.selected(), clause.annotated);
    index_.add(clause, true);
    infer(clause);
  }
}

void Context::infer(const Clause& clause) {
  const Literal selected = clause.selected();
  const Individual at = space_.place(selected);
  const Clause rest = clause.rest();
  if (ClauseSpace::is_combined(selected)) {
    pending_.push_back({rest, space_.restriction(selected), at});
    return;
  }
  const Term literal = space_.term(selected);
  const Term wanted = opposite(literal);
  saturation_.charge(literal);
  if (at == key_.home) want(wanted);
  for (const Clause& partner : index_.selecting(opposite(selected))) derive(resolution(clause, partner));
  // The clauses that define a compound atom are only ever background.
  const bool defined = !is_negative(literal) && !literal.is(Kind::Class);
  if (!has_terminology_ || at != key_.home || defined) resolve_with_background(rest, wanted, at);
  if (key_.element != Element::Fresh) {
    resolve_with_assertions(rest, wanted, at);
    look_back(rest, wanted, at);
  }
  if (is_restriction(literal)) select_restriction(rest, literal, at);
}

void Context::resolve_with_background(const Clause& rest, Term wanted, Individual at) {
  const Occurrences& occurrences = theory_.occurrences(wanted);
  if (occurrences.bound != Term::thing())
    derive(resolution(space_, rest, {.kept = disjuncts(occurrences.bound)}, wanted, at));
  for (const Formula* partner : occurrences.general) derive(resolution(space_, rest, *partner, wanted, at));
  if (const auto given = given_.find(wanted); given != given_.end() && at == key_.home) {
    for (const Formula* partner : given->second) derive(resolution(space_, rest, *partner, wanted, at));
  }
}

void Context::want(Term literal) {
  if (!wanted_.insert(literal).second || theory_.occurrences(literal).definers.empty()) return;
  wants_.push_back(literal);
  for (const Subscriber& subscriber : subscribers_) {
    subscriber.context->outdated_.push_back(subscriber);
    saturation_.wake(*subscriber.context);
  }
}

}  // namespace surmise
