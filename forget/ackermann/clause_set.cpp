#include "forget/ackermann/clause_set.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "forget/resolution/elimination.hpp"
#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

bool holds_everywhere_or_nowhere(Concept c) {
  return (c.is(Kind::ObjectSomeValuesFrom) || c.is(Kind::ObjectAllValuesFrom)) && !is_restriction(c);
}

// The constructors see A ⊔ ¬A, but not ∃r.A ⊔ ∀r.¬A.
bool is_tautology(Concept clause) {
  if (!clause.is(Kind::ObjectUnionOf)) return clause == Term::thing();
  const auto literals = clause.operands();
  for (const Concept existential : literals) {
    if (!existential.is(Kind::ObjectSomeValuesFrom)) continue;
    for (const Concept other : literals) {
      if (other.is(Kind::ObjectAllValuesFrom) && other[0] == existential[0] &&
          (existential[1] == Term::thing() || other[1] == negation(existential[1])))
        return true;
    }
  }
  return false;
}

Terms open_pairs(Axiom axiom, const Forgotten& forgotten) {
  Terms members(axiom.operands().begin(), axiom.operands().end());
  const auto first_open =
      std::stable_partition(members.begin(), members.end(), [&](Concept c) { return forgotten.spares(c); });
  Terms clauses;
  for (auto member = first_open; member != members.end(); ++member) {
    if (axiom.is(Kind::EquivalentClasses)) {
      clauses.push_back(disjunction({negation(*member), nnf(members.front())}));
      clauses.push_back(disjunction({nnf(*member), negation(members.front())}));
      continue;
    }
    for (auto other = members.begin(); other != member; ++other)
      clauses.push_back(disjunction({negation(*member), negation(*other)}));
  }
  return clauses;
}

}  // namespace

Individual denied_individual(Concept literal) {
  return is_negative(literal) && literal[0].is(Kind::ObjectOneOf) ? literal[0][0] : Individual();
}

Individual subject_of(Concept clause) {
  if (!clause.has(HasIndividual)) return {};
  for (const Concept literal : disjuncts(clause)) {
    if (const Individual individual = denied_individual(literal)) return individual;
  }
  return {};
}

Concept type_in(Concept clause, Individual subject) {
  Terms literals = disjuncts(clause);
  std::erase(literals, opposite(nominal(subject)));
  return disjunction(std::move(literals));
}

Terms as_axioms(const Terms& clauses) {
  Terms axioms;
  for (const Concept clause : clauses) {
    const Individual subject = subject_of(clause);
    axioms.push_back(subject ? class_assertion(type_in(clause, subject), subject)
                             : subclass_of(Term::thing(), clause));
  }
  return axioms;
}

Terms open_clauses_of(Axiom axiom, const Forgotten& forgotten) {
  const auto asserted = [](Individual individual, Concept type) {
    return Terms{disjunction({negation(nominal(individual)), type})};
  };
  switch (axiom.kind()) {
    case Kind::ClassAssertion: return asserted(axiom[1], nnf(axiom[0]));
    case Kind::ObjectPropertyAssertion: return asserted(axiom[1], some(axiom[0], nominal(axiom[2])));
    case Kind::NegativeObjectPropertyAssertion:
      return asserted(axiom[1], only(axiom[0], negation(nominal(axiom[2]))));
    case Kind::DisjointClasses:
    case Kind::EquivalentClasses: return open_pairs(axiom, forgotten);
    default: break;
  }
  Terms clauses;
  for (const Axiom inclusion : inclusions(axiom))
    clauses.push_back(disjunction({negation(inclusion[0]), nnf(inclusion[1])}));
  return clauses;
}

Terms ClauseSet::split(Concept expression) const {
  if (expression.size() > tuning::max_clause_size || expression.height() > tuning::max_result_height)
    throw LimitReached(Limit::Size);
  Terms clauses;
  split_into({}, expression, clauses);
  return clauses;
}

// A conjunction is multiplied out only where that cannot lead to a product of many.
void ClauseSet::split_into(Terms side, Concept expression, Terms& clauses) const {
  side.push_back(expression);
  const Concept clause = disjunction(std::move(side));
  if (is_tautology(clause)) return;
  side = disjuncts(clause);
  if (side.size() == 2 && denied_individual(side[0])) std::swap(side[0], side[1]);
  const bool alone = side.size() == 1 || (side.size() == 2 && denied_individual(side[1]));
  if (alone && holds_everywhere_or_nowhere(side[0]) && side[0].is(Kind::ObjectAllValuesFrom))
    return split_into({}, side[0][1], clauses);
  const auto conjunctions =
      std::partition(side.begin(), side.end(), [](Concept c) { return !c.is(Kind::ObjectIntersectionOf); });
  if (side.end() - conjunctions != 1) return clauses.push_back(clause);
  const Concept parts = side.back();
  side.pop_back();
  if (side.size() > 1 && ranges::any_of(side, [&](Concept c) { return is_open(c); }))
    return clauses.push_back(clause);
  for (const Concept part : parts.operands()) split_into(side, part, clauses);
}

void ClauseSet::add(Concept expression, bool annotated) {
  for (const Concept clause : split(expression)) {
    if (!annotations_.try_emplace(clause, annotated).second) continue;
    count({clause, annotated}, true);
    if (is_traced()) trace({clause, annotated});
  }
}

void ClauseSet::trace_as(Rule rule, std::span<const Annotated> premises) {
  if (!is_traced()) return;
  next_step_ = {rule};
  for (const Annotated& premise : premises) next_step_.premises.push_back(steps_[premise.clause]);
}

void ClauseSet::trace(const Annotated& entry) {
  Derivation::Step step = next_step_;
  step.is_annotated = entry.annotated;
  const Individual subject = subject_of(entry.clause);
  for (const Concept literal : disjuncts(subject ? type_in(entry.clause, subject) : entry.clause))
    step.literals.emplace_back(literal, subject);
  steps_[entry.clause] = derivation_->add(std::move(step));
}

void ClauseSet::remove(Concept clause) {
  if (const auto entry = find(clause)) {
    annotations_.erase(clause);
    count(*entry, false);
  }
}

void ClauseSet::count(const Annotated& entry, bool added) {
  symbols_ = added ? symbols_ + entry.clause.size() : symbols_ - entry.clause.size();
  for (const auto& [name, signs] : signed_names(entry.clause, watched_)) {
    Uses& uses = uses_[name];
    const auto step = [&](std::uint32_t& counter) { added ? ++counter : --counter; };
    if ((signs & positive_sign) != 0) step(uses.positive);
    if ((signs & negative_sign) != 0) step(uses.negative);
    if (entry.annotated) step(uses.annotated);
    if (added) uses.clauses.push_back(entry.clause);
    changed_.push_back(name);
  }
}

std::optional<Annotated> ClauseSet::find(Concept clause) const {
  const auto found = annotations_.find(clause);
  if (found == annotations_.end()) return std::nullopt;
  return Annotated{clause, found->second};
}

ClauseSet::Counts ClauseSet::counts(Term name) const {
  const auto found = uses_.find(name);
  return found == uses_.end() ? Counts() : static_cast<const Counts&>(found->second);
}

std::vector<Annotated> ClauseSet::with(Term name) {
  Terms& listed = uses_[name].clauses;
  std::erase_if(listed, [&](Concept clause) { return !annotations_.contains(clause); });
  sort_unique(listed);
  std::vector<Annotated> entries;
  entries.reserve(listed.size());
  for (const Concept clause : listed) entries.push_back({clause, annotations_.at(clause)});
  return entries;
}

Terms ClauseSet::all() const {
  Terms clauses;
  for (const auto& [clause, annotated] : annotations_) clauses.push_back(clause);
  sort_unique(clauses);
  return clauses;
}

Terms ClauseSet::take_changed() {
  sort_unique(changed_);
  return std::exchange(changed_, {});
}

}  // namespace surmise
