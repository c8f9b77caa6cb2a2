#include "forget/resolution/context.hpp"

#include "forget/resolution/ordering.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {

Context::Context(Saturation& saturation, const ContextKey& key, Term definer)
    : saturation_(saturation),
      key_(key),
      definer_(definer),
      support_(key.home, saturation.meter(), saturation.derivation(), definer),
      redundancy_(key_, support_, saturation.prover(), saturation.normal_forms()),
      successors_(*this, support_, redundancy_, saturation),
      cases_(key_) {
  derivation = saturation.derivation();
  for (const Formula& formula : saturation.theory().clauses(key.given)) {
    for (const Term literal : formula.open) given_[literal].push_back(&formula);
  }
  if (redundancy_.refutes_key()) support_.refute();
}

Background& Context::background() {
  return saturation_.theory();
}

// Only a case has to know what rests on an edge.
void Context::conclude(Clause clause, Origin origin) {
  if (key_.element != Element::Case) clause.marks &= ~OwnEdge;
  if (new_edges_ == nullptr || new_edges_->allows(clause)) return support_.add(std::move(clause), origin);
  saturation_.meter().count_inference();
  if (!clause.is_tautology() && !support_.index().subsumes(clause)) new_edges_->has_refused = true;
}

std::vector<ConditionalEdge> Context::conditional_edges(const Clause& rest, Individual source, Role role) {
  return new_edges_ == nullptr ? std::vector<ConditionalEdge>() : new_edges_->from(rest, source, role, *this);
}

void Context::take_as_given(NewEdges& edges) {
  new_edges_ = &edges;
  support_.bundle_apart([&edges](const Clause& clause) { return edges.conditions(clause); });
}

void Context::consider_individuals(Role role) {
  cases_.add_individuals(role, saturation_.theory().edges());
}

void Context::assume(Concept expression, Individual at, Marks marks) {
  const Rule rule = definer_ ? Rule::Definer : marks == 0 ? Rule::Ontology : Rule::CounterExample;
  for (const Formula& formula : background().clauses(expression)) {
    Clause clause{.marks = marks};
    space().add(clause, formula, at);
    support_.add(std::move(clause), {rule});
  }
}

void Context::assume_key() {
  if (key_.support.is(Kind::ObjectUnionOf) && !key_.home)
    return cases_.split_support(background().forgotten());
  assume(key_.support, key_.home, Annotation);
}

void Context::assume_edge(Role role, Individual target) {
  instantiate_edge(role, key_.home, target, *this);
  instantiate_edge(inverse(role), target, key_.home, *this);
  for (const Role kept : background().roles().least_kept_above(role))
    assume(some(kept, nominal(target)), key_.home, Annotation);
}

void Context::assume_terminology(std::span<const Concept> clauses, Marks marks) {
  has_terminology_ = true;
  for (const Term atom : atoms_in_ascending_order(clauses, background())) space().literal(atom, key_.home);
  for (const Concept clause : clauses) assume(clause, key_.home, marks);
}

bool Context::is_idle() const {
  return is_empty() ||
         (!successors_.has_pending() && !support_.has_next() && outdated_.empty() && !cases_.has_pending());
}

Context* Context::advance() {
  Context* first = nullptr;
  while (first == nullptr && !is_idle() && saturation_.may_go_on()) {
    if (successors_.has_pending()) {
      first = successors_.expand();
    } else if (support_.has_next()) {
      for (const Clause& given : support_.take_next([this](Clause& clause) { return is_needed(clause); }))
        infer(given);
    } else if (!outdated_.empty()) {
      const Subscription own = outdated_.back();
      outdated_.pop_back();
      own.kind == Subscription::OfCase ? cases_.catch_up(own.index, *this) : successors_.catch_up(own.index);
    } else {
      first = cases_.open_next(*this, saturation_);
    }
  }
  return first;
}

bool Context::is_needed(Clause& clause) {
  if (!redundancy_.prune_kept_literals(clause) || support_.index().subsumes(clause)) return false;
  // The TBox alone seldom decides a literal, and asking about each of its classes takes quadratic time.
  return (has_terminology_ && !clause.has(Annotation)) || redundancy_.decide_open_literals(clause);
}

void Context::infer(const Clause& given) {
  support_.activate(given);
  const Literal selected = given.selected();
  const Individual at = space().place(selected);
  if (ClauseSpace::is_combined(selected))
    return successors_.select(given.rest(), space().restriction(selected), at);

  const Premise premise{given.rest(), space().term(selected), at};
  const Term complement = opposite(premise.literal);
  const bool is_at_home = at == key_.home;
  saturation_.meter().charge(background().forgotten().first_in(premise.literal));
  if (is_at_home) want(complement);

  resolve_with_support(given, support_.index(), *this);
  // The clauses that define a compound atom are only ever background.
  const bool is_defined = !is_negative(premise.literal) && !premise.literal.is(Kind::Class);
  if (!has_terminology_ || !is_at_home || is_defined) {
    resolve_with_tbox(premise, *this);
    if (is_at_home && is_given(complement)) resolve_with(premise, given_[complement], *this);
  }
  const bool is_fresh = key_.element == Element::Fresh;
  if (!is_fresh) resolve_with_abox(premise, *this);
  if (!is_fresh && given.has(Annotation)) saturation_.note_demand(premise.literal, *this);
  deny_roles(premise, is_fresh, *this);
  if (is_restriction(premise.literal)) successors_.select(premise);
}

void Context::want(Term literal) {
  if (!wanted_.insert(literal).second || background().occurrences(literal).definers.empty()) return;
  wants_.push_back(literal);
  for (const Subscription& subscription : subscriptions_) {
    subscription.subscriber->outdated_.push_back(subscription);
    saturation_.wake(*subscription.subscriber);
  }
}

void Context::settle() {
  assert(is_idle());
  if (!definer_ || (is_in_cycle_ && !is_empty())) return;
  settled_ = saturation_.within_depth(body());
  // Only the meaning and the wants are needed from here on.
  support_.clear();
  successors_.clear();
}

std::vector<Consequence> Context::consequences(const std::function<bool(const Clause&)>& is_wanted) const {
  assert(!definer_);
  if (is_empty()) return {{Term::nothing(), true}};
  std::vector<Consequence> all;
  for (const Clause* clause : support_.index().finished()) {
    if (!is_wanted || is_wanted(*clause)) all.push_back({clause->kept_part(), clause->has(Annotation)});
  }
  return all;
}

// What a case derives without its edges, the general context has too.
Concept Context::body() const {
  if (settled_) return settled_;
  if (is_empty()) return Term::nothing();
  Terms parts{cases_.meaning()};
  for (const Clause* clause : support_.index().finished()) {
    if (key_.element != Element::Case || clause->has(OwnEdge)) parts.push_back(clause->kept_part());
  }
  return conjunction(std::move(parts));
}

}  // namespace surmise
