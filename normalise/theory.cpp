#include "normalise/theory.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "normalise/chains.hpp"

namespace surmise {
namespace {

bool mentions(Term term, Term name) {
  const auto operands = term.operands();
  return term == name || ranges::any_of(operands, [&](Term operand) { return mentions(operand, name); });
}

}  // namespace

Theory::Theory(const Knowledge& knowledge, const Forgotten& forgotten, const Budget& budget,
               Terms assumed_edges)
    : knowledge_(knowledge),
      forgotten_(&forgotten),
      budget_(budget),
      roles_(knowledge.role_axioms(), forgotten),
      edges_(knowledge, roles_, std::move(assumed_edges)) {}

void Theory::follow_paths(Concept observed) {
  assert(loaded_.empty());
  Terms inverses = knowledge_.inverses();
  add_inverses(observed, inverses);
  roles_.link_paths(joined(knowledge_.role_axioms(), knowledge_.path_axioms()), inverses);
  chains_ = knowledge_.chains();
}

void Theory::observe(Concept expression) {
  assert(loaded_.empty());
  for (const Formula& formula : clauses(expression)) {
    for (const Term literal : formula.open) occurrences_[literal].observed = true;
  }
}

const Occurrences& Theory::occurrences(Term literal) {
  Entry& entry = occurrences_[literal];
  if (entry.complete) return entry;
  // Every axiom that has the literal has each of its names, so one of them finds them all.
  load(forgotten_.first_in(literal));
  if (is_negative(literal) && is_restriction(literal[0]) && literal[0].is(Kind::ObjectAllValuesFrom) &&
      !is_twin(literal[0]))
    twins(literal[0]);
  entry.bound = conjunction(std::move(entry.bounds));
  sort_stably(entry.asserted, [](const auto& a, const auto& b) { return a.first < b.first; });
  entry.complete = true;
  return entry;
}

const Terms& Theory::restrictions_on(Role role) {
  load(role.is(Kind::ObjectInverseOf) ? role[0] : role);
  if (roles_.is_two_way(inverse(role))) {
    // What a successor tells its predecessor, the predecessor tells it as a twin.
    const Terms& backwards = restrictions_[inverse(role)];
    for (std::size_t& seen = twinned_[role]; seen < backwards.size(); ++seen) {
      const Term one = backwards[seen];
      if (one.is(Kind::ObjectAllValuesFrom) && !is_twin(one)) append(restrictions_[role], twins(one));
    }
  }
  return restrictions_[role];
}

void Theory::load(Term name) {
  if (!name.is(Kind::ObjectProperty)) return load_mentions(name);
  // A restriction on a role brings others along, on the roles above and below it.
  for (const Terms* related : {&roles_.above(name), &roles_.below(name)}) {
    for (const Role role : *related) {
      if (related == &roles_.above(name) || !forgotten_.spares(role))
        load_mentions(role.is(Kind::ObjectInverseOf) ? role[0] : role);
    }
  }
}

void Theory::load_mentions(Term name) {
  if (!loaded_.insert(name).second) return;
  for (const Axiom axiom : knowledge_.mentioning(name)) {
    budget_.check();
    if (axiom.is(Kind::DisjointClasses)) {
      load_disjointness(axiom, name);
    } else if (!forgotten_.spares(axiom) && loaded_.insert(axiom).second) {
      load_axiom(axiom);
    }
  }
}

void Theory::load_axiom(Axiom axiom) {
  if (axiom.is(Kind::ClassAssertion)) {
    for (Formula& formula : convert(nnf(axiom[0]))) add(std::move(formula), axiom[1]);
    return;
  }
  if (axiom.is(Kind::ObjectPropertyRange)) load_range_of_chains(axiom);
  for (const Axiom inclusion : inclusions(axiom)) {
    budget_.check();
    for (Formula& formula : convert(disjunction({negation(inclusion[0]), nnf(inclusion[1])})))
      add(std::move(formula));
  }
}

// A kept property can say that nothing leads to an element. That covers all its paths, with no automaton.
void Theory::load_range_of_chains(Axiom range) {
  const Role role = range[0];
  if (chains_ == nullptr || !forgotten_.spares(role) || chains_->automaton(role) == nullptr) return;
  has_used_paths_ = true;
  ranges_.insert(only(role, nnf(range[1])));
  const Concept unreached = only(roles_.by_name(inverse(role)), Term::nothing());
  for (Formula& formula : convert(disjunction({unreached, nnf(range[1])}))) add(std::move(formula));
}

// Only the members with the name, so that a long list of disjoint classes is not multiplied out.
void Theory::load_disjointness(Axiom axiom, Term name) {
  for (const Concept member : axiom.operands()) {
    if (!mentions(member, name) || !loaded_members_.emplace(axiom, member).second) continue;
    Terms others;
    for (const Concept other : axiom.operands()) {
      if (!loaded_members_.contains(std::pair(axiom, other))) others.push_back(negation(other));
    }
    for (Formula& formula : convert(disjunction({negation(member), conjunction(std::move(others))})))
      add(std::move(formula));
  }
}

void Theory::add(Formula formula, Individual about) {
  if (formula.open.empty()) return;
  if (formula.open.size() == 1 && !about) {
    occurrences_[formula.open.front()].bounds.push_back(disjunction(std::move(formula.kept)));
    return;
  }
  const Formula& stored = formulas_.emplace_back(std::move(formula));
  for (const Term literal : stored.open) {
    Entry& entry = occurrences_[literal];
    if (about) {
      entry.asserted.emplace_back(about, &stored);
    } else {
      entry.general.push_back(&stored);
    }
  }
}

}  // namespace surmise
