#include "hitting_set/relevance.hpp"

#include <cassert>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/literals.hpp"

namespace surmise::hitting_set {
namespace {

// The first predicates. The reasoner sees no meaning in data, so one predicate stands for all of it.
constexpr std::uint32_t equal = 0;
constexpr std::uint32_t unequal = 1;
constexpr std::uint32_t has_data = 2;
constexpr std::uint32_t lacks_data = 3;

constexpr std::uint32_t complement(std::uint32_t literal) {
  return literal ^ 1U;
}

}  // namespace

RelevanceGraph::RelevanceGraph(std::span<const Axiom> axioms, const Budget& budget)
    : axioms_(axioms), budget_(budget), predicates_(2, Term::thing()), occurrences_(4) {
  for (const Axiom axiom : axioms) add_axiom(axiom);
}

RelevanceGraph::Literal RelevanceGraph::predicate(Term term) {
  const auto [place, is_new] = numbers_.try_emplace(term, static_cast<Literal>(occurrences_.size()));
  if (is_new) {
    predicates_.push_back(term);
    occurrences_.resize(occurrences_.size() + 2);
  }
  return place->second;
}

RelevanceGraph::Literal RelevanceGraph::role(Role expression, bool positive) {
  while (expression.is(Kind::ObjectInverseOf)) expression = expression[0];
  return predicate(expression) + (positive ? 0 : 1);
}

// A compound expression in NNF is a predicate too, with clauses that say what it implies.
RelevanceGraph::Literal RelevanceGraph::literal(Concept expression) {
  if (expression.is(Kind::ObjectComplementOf) && is_atom(expression[0].kind()))
    return complement(predicate(expression[0]));
  const bool is_new = !numbers_.contains(expression);
  const Literal name = predicate(expression);
  if (is_new && !is_atom(expression.kind())) define(name, expression);
  return name;
}

void RelevanceGraph::define(Literal name, Concept expression) {
  const Literal unless = complement(name);
  const bool positive = !expression.is(Kind::ObjectComplementOf);
  const Concept core = positive ? expression : expression[0];
  switch (core.kind()) {
    case Kind::ObjectIntersectionOf:
      for (const Concept conjunct : core.operands()) add({{unless, literal(conjunct)}});
      return;
    case Kind::ObjectUnionOf: {
      Clause clause{{unless}};
      for (const Concept disjunct : core.operands()) clause.literals.push_back(literal(disjunct));
      return add(std::move(clause));
    }
    case Kind::ObjectOneOf: return add({.literals = {unless, positive ? equal : unequal}, .jumps = true});
    case Kind::ObjectHasSelf: return add({{unless, role(core[0], positive)}});
    case Kind::DataSomeValuesFrom:
    case Kind::DataHasValue:
    case Kind::DataMinCardinality: return add({{unless, positive ? has_data : lacks_data}});
    case Kind::DataAllValuesFrom:
    case Kind::DataMaxCardinality: return add({{unless, positive ? lacks_data : has_data}});
    case Kind::DataExactCardinality: return add({{unless, has_data, lacks_data}});
    default: return define_restriction(unless, core);
  }
}

void RelevanceGraph::define_restriction(Literal unless, Concept expression) {
  if (is_fixpoint(expression.kind())) {
    opaque_ = true;
    return;
  }
  const Role property = expression[expression.operands().size() - 2];
  const Concept filler = expression.operands().back();
  const bool jumps = property.has(HasUniversalRole);
  const Literal edge = role(property, true);
  const Literal no_edge = complement(edge);
  // `r value b` and its complement are literals on r, and say nothing of equality.
  if (expression.is(Kind::ObjectSomeValuesFrom) && filler.is(Kind::ObjectOneOf))
    return add({.literals = {unless, edge}, .jumps = true});
  if (expression.is(Kind::ObjectAllValuesFrom)) {
    if (denies_individual(filler)) return add({.literals = {unless, no_edge}, .jumps = true});
    return add({.literals = {unless, no_edge, literal(filler)}, .jumps = jumps});
  }
  if (expression.is(Kind::ObjectMaxCardinality)) {
    const Literal outside = literal(negation(filler));
    Clause clause{.literals = {unless, no_edge, no_edge, outside, outside, equal}, .jumps = jumps};
    if (expression[0].text() != "1") clause.literals.push_back(equal);
    return add(std::move(clause));
  }
  add({.literals = {unless, edge}, .jumps = jumps});
  add({.literals = {unless, literal(filler)}, .jumps = jumps});
  if (expression.is(Kind::ObjectMinCardinality)) add({{unless, unequal}});
}

void RelevanceGraph::add_axiom(Axiom axiom) {
  Clause clause{.source = axiom};
  switch (axiom.kind()) {
    case Kind::DisjointClasses:
      // One clause has the same paths as all the pairs.
      for (const Concept member : axiom.operands()) clause.literals.push_back(literal(negation(member)));
      break;
    case Kind::ClassAssertion: clause.literals = {literal(nnf(axiom[0]))}; break;
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals: clause.literals = {complement(complement_of(axiom))}; break;
    case Kind::DataPropertyAssertion: clause.literals = {has_data}; break;
    case Kind::NegativeDataPropertyAssertion: clause.literals = {lacks_data}; break;
    case Kind::DataPropertyDomain: clause.literals = {lacks_data, literal(nnf(axiom[1]))}; break;
    case Kind::SubDataPropertyOf:
    case Kind::EquivalentDataProperties: clause.literals = {lacks_data, has_data}; break;
    default:
      if (!is_inclusion(axiom)) return add_role_axiom(axiom);
      for (const Axiom inclusion : inclusions(axiom))
        add({{literal(negation(inclusion[0])), literal(nnf(inclusion[1]))}, axiom});
      return;
  }
  add(std::move(clause));
}

void RelevanceGraph::add_role_axiom(Axiom axiom) {
  Clause clause{.source = axiom, .jumps = axiom.has(HasUniversalRole)};
  const auto roles = axiom.operands();
  const auto add_each = [&](std::span<const Role> some, bool positive) {
    for (const Role one : some) clause.literals.push_back(role(one, positive));
  };
  const auto add_implications = [&] {
    for (const Role from : roles) {
      for (const Role to : roles) add({{role(from, false), role(to, true)}, axiom, clause.jumps});
    }
  };
  switch (axiom.kind()) {
    case Kind::EquivalentObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::SymmetricObjectProperty: return add_implications();
    case Kind::SubObjectPropertyOf:
      add_each(axiom[0].is(Kind::ObjectPropertyChain) ? axiom[0].operands() : roles.first(1), false);
      add_each(roles.last(1), true);
      break;
    case Kind::TransitiveObjectProperty: add_each(roles, true); [[fallthrough]];
    case Kind::AsymmetricObjectProperty: add_each(roles, false); [[fallthrough]];
    case Kind::DisjointObjectProperties: add_each(roles, false); break;
    default: opaque_ = true;
  }
  add(std::move(clause));
}

void RelevanceGraph::add(Clause clause) {
  budget_.check();
  for (std::uint32_t position = 0; position < clause.literals.size(); ++position)
    occurrences_[clause.literals[position]].push_back(
        {static_cast<std::uint32_t>(clauses_.size()), position});
  clauses_.push_back(std::move(clause));
}

RelevanceGraph::Literal RelevanceGraph::complement_of(Axiom assertion) {
  switch (assertion.kind()) {
    case Kind::ClassAssertion: return literal(negation(assertion[0]));
    case Kind::SameIndividual: return unequal;
    case Kind::DifferentIndividuals: return equal;
    default: return role(assertion[0], assertion.is(Kind::NegativeObjectPropertyAssertion));
  }
}

// Equality can carry any literal from one individual to another. So every goal may be proved through an
// equation, and a path that derives one can go on by any literal at all.
Reach RelevanceGraph::reach(Axiom goal) {
  assert(is_assertion(goal));
  const Literal start = complement_of(goal);
  if (opaque_)
    return {.all_names = true, .all_individuals = true, .axioms = {axioms_.begin(), axioms_.end()}};
  std::vector<bool> sought(occurrences_.size());
  std::vector<Literal> pending;
  const auto seek = [&](Literal wanted) {
    if (!sought[wanted]) pending.push_back(wanted);
    sought[wanted] = true;
  };
  seek(complement(start));
  seek(equal);

  Reach reach;
  absl::flat_hash_map<std::uint32_t, std::uint32_t> entered_by;
  while (!pending.empty()) {
    const Literal wanted = pending.back();
    pending.pop_back();
    for (Literal any = 0; wanted == unequal && any < sought.size(); ++any) {
      if (is_atom(predicates_[any / 2].kind())) seek(any);
    }
    (wanted % 2 == 0 ? reach.asserted : reach.denied).insert(predicates_[wanted / 2]);
    for (const auto [number, position] : occurrences_[wanted]) {
      budget_.check();
      const Clause& clause = clauses_[number];
      if (const auto [first, is_new] = entered_by.try_emplace(number, position); !is_new) {
        seek(complement(clause.literals[first->second]));
        continue;
      }
      for (std::uint32_t other = 0; other < clause.literals.size(); ++other) {
        if (other != position) seek(complement(clause.literals[other]));
      }
      reach.all_individuals = reach.all_individuals || clause.jumps;
      if (clause.source) reach.axioms.push_back(clause.source);
    }
  }
  reach.all_names = sought[unequal];
  return reach;
}

}  // namespace surmise::hitting_set
