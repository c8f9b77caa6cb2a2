#include "forget/backward/search.hpp"

#include "forget/backward/walk.hpp"
#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "reason/saturation/assumptions.hpp"

namespace surmise::backward {
namespace {

// Whether the expression, in NNF, does more with a forgotten name than deny it.
bool asserts_forgotten(Concept type, const Forgotten& forgotten) {
  if (forgotten.spares(type) || reason::saturation::can_be_sought(negation(type))) return false;
  return !type.is(Kind::ObjectIntersectionOf) ||
         ranges::any_of(type.operands(), [&](Concept part) { return asserts_forgotten(part, forgotten); });
}

}  // namespace

Search::Search(const Counterexample& counterexample, const Setting& setting, Rules rules)
    : counterexample_(counterexample),
      splits_cases_(rules == Rules::WithCases),
      asserts_forgotten_(asserts_forgotten(counterexample.type, setting.forgotten)),
      model_(counterexample, setting),
      causes_(model_, counterexample.type),
      descriptions_(model_) {}

// One name says what an explanation is about. A clash that needs nothing forgotten of the counter-example's
// would leave its kept part without an instance, which the result allows for anyway.
Ways Search::clashes(unsigned size) {
  assert(size > 1);
  Walk walk(*this, {model_.root(), !asserts_forgotten_}, {size - 1, size - 1, tuning::ways_to_list});
  Ways found = walk.from(asserts_forgotten_ ? reason::saturation::bottom : model_.own_clash());
  Terms known = conjuncts(counterexample_.type);
  std::erase_if(known, [&](Concept part) { return !model_.forgotten().spares(part); });
  if (asserts_forgotten_) known.push_back(descriptions_.of(model_.context(model_.type())));
  const Concept other = negation(conjunction(std::move(known)));
  found.any = disjunction({found.any, other});
  found.nearest.push_back(Term::nothing());
  for (Concept& way : found.nearest) way = disjunction({way, other});
  return found;
}

Ways Search::refutations(unsigned size) {
  Ways found = clashes(size);
  found.any = said_of_root(found.any);
  for (Concept& way : found.nearest) way = said_of_root(way);
  return found;
}

const Ways& Search::ways(Start start, Atom atom, unsigned names) {
  const std::tuple key(start.context, start.is_exact, atom, names);
  if (const auto found = ways_.find(key); found != ways_.end()) return found->second;
  Ways found = Walk(*this, start, {names, names - 1, tuning::ways_to_combine}).from(atom);
  return ways_[key] = std::move(found);
}

// It has all that the element tells a successor along the role.
ContextId Search::new_successor(ContextId id, RoleId role) {
  if (const auto found = new_successors_.find({id, role}); found != new_successors_.end())
    return found->second;
  const auto& rules = model_.rules();
  Atoms key{rules.marker(inverted(role))};
  for (const Atom atom : model_[id].label) {
    rules.for_rules(atom, [&](RuleId, const Rule& rule) {
      if (rule.kind == Rule::Universal && rules.implies(role, rule.role)) key.push_back(rule.atom);
    });
  }
  const ContextId successor = model_.context(std::move(key));
  return new_successors_[{id, role}] = successor;
}

ContextId Search::with_disjunct(ContextId id, Atom disjunct) {
  Atoms key(model_[id].key().begin(), model_[id].key().end());
  key.push_back(disjunct);
  return model_.context(std::move(key));
}

bool Search::has(ContextId id, Atom atom) {
  const auto [entry, is_new] = labels_.try_emplace(id);
  if (is_new) entry->second.insert(model_[id].label.begin(), model_[id].label.end());
  return entry->second.contains(atom);
}

// The statement that all instances of the context are in `way`.
Concept Search::said_of(ContextId id, Concept way, bool briefly) {
  if (const Individual individual = model_.individual(id)) return holds_of(individual, way);
  Concept description = descriptions_.of(id);
  const Concept classes = descriptions_.classes(id);
  if (briefly && description.size() > tuning::largest_listed_description && classes != Term::thing())
    description = classes;
  return everywhere(disjunction({negation(description), way}));
}

// The statement that the counter-example is in `way`.
Concept Search::said_of_root(Concept way) {
  Terms own;
  Terms statements;
  for (const Concept one : disjuncts(way)) {
    const bool is_statement = reason::saturation::is_statement(one, Kind::ObjectAllValuesFrom) ||
                              reason::saturation::is_statement(one, Kind::ObjectSomeValuesFrom);
    (is_statement ? statements : own).push_back(one);
  }
  const Concept local = disjunction(std::move(own));
  statements.push_back(counterexample_.individual ? holds_of(counterexample_.individual, local)
                                                  : everywhere(local));
  return disjunction(std::move(statements));
}

}  // namespace surmise::backward
