#include "filter/phrasing.hpp"

#include "filter/ranking.hpp"
#include "filter/statements.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/literals.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// How many complements the expression has, less how many its own complement would have.
int negativity(Concept c) {
  if (c.size() > tuning::largest_to_rephrase) return 0;
  switch (c.kind()) {
    case Kind::ObjectComplementOf:
    case Kind::Nothing: return 1;
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom: return negativity(c[1]);
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf: break;
    case Kind::ObjectMaxCardinality: return 0;
    default: return -1;
  }
  int sum = 0;
  for (const Concept part : c.operands()) sum += negativity(part);
  return sum;
}

class Phraser {
 public:
  explicit Phraser(Concept subject) : subject_(conjuncts(subject)) {}

  void add(Concept statement) {
    if (const auto assertion = as_assertion(statement)) {
      for (const Concept type : conjuncts(assertion->type))
        axioms_.push_back(about(assertion->individual, type));
    } else {
      const bool universal = is_statement(statement) && statement.is(Kind::ObjectAllValuesFrom);
      for (const Concept part : conjuncts(universal ? statement[1] : statement))
        add_inclusion(disjuncts(part));
    }
  }

  Terms take() {
    sort_alphabetically(axioms_);
    return std::move(axioms_);
  }

 private:
  Axiom about(Individual individual, Concept type) {
    const bool is_edge = type.is(Kind::ObjectSomeValuesFrom) && type[1].is(Kind::ObjectOneOf);
    if (is_edge && !is_statement(type)) return property_assertion(type[0], individual, type[1][0]);
    if (type.is(Kind::ObjectAllValuesFrom) && denies_individual(type[1]) && !is_statement(type)) {
      return property_assertion(type[0], individual, type[1][0][0], false);
    }
    if (type.is(Kind::ObjectOneOf)) return Term::make(Kind::SameIndividual, {individual, type[0]});
    if (denies_individual(type)) return Term::make(Kind::DifferentIndividuals, {individual, type[0][0]});
    return class_assertion(polish(type), individual);
  }

  void add_inclusion(Terms right) {
    Terms left;
    const auto move_left = [&](auto wanted) {
      std::erase_if(right,
                    [&](Concept part) { return wanted(part) && (left.push_back(negation(part)), true); });
    };
    move_left([&](Concept part) {
      return ranges::any_of(subject_, [&](Concept own) { return negation(own) == part; });
    });
    if (left.empty()) {
      move_left(
          [](Concept part) { return !part.has(HasFixpoint) && !is_statement(part) && negativity(part) > 0; });
      if (right.empty() && left.size() == 2) {  // a disjointness
        sort_alphabetically(left);
        right.push_back(negation(left.back()));
        left.pop_back();
      }
    }
    const Concept sub = polish(conjunction(std::move(left)));
    for (const Concept super : conjuncts(disjunction(std::move(right))))
      axioms_.push_back(subclass_of(sub, polish(super)));
  }

  // `r value b` for `r some {b}`, and `not (r some (A and B))` for `r only (not A or not B)`.
  Concept polish(Concept c) {
    if (c.height() < 2 || c.has(HasData)) return c;
    if (const auto found = polished_.find(c); found != polished_.end()) return found->second;
    Concept result;
    if (c.is(Kind::ObjectSomeValuesFrom) && c[1].is(Kind::ObjectOneOf) && !is_statement(c)) {
      result = Term::make(Kind::ObjectHasValue, {c[0], c[1][0]});
    } else if (c.is(Kind::ObjectAllValuesFrom) && !c.has(HasVariable) && c[1] != Term::nothing() &&
               negativity(c) > 0) {
      result = Term::make(Kind::ObjectComplementOf, {polish(negation(c))});
    } else {
      Terms operands;
      for (const Term operand : c.operands()) operands.push_back(polish(operand));
      result = Term::make(c.kind(), operands);
    }
    return polished_[c] = result;
  }

  Terms subject_;
  Terms axioms_;
  TermMap<Concept> polished_;
};

}  // namespace

Terms phrase(Concept explanation, Concept subject) {
  Phraser phraser(subject);
  for (const Concept statement : conjuncts(explanation)) phraser.add(statement);
  return phraser.take();
}

}  // namespace surmise
