#include "match/formulas.hpp"

#include <algorithm>
#include <map>

#include "logic/concepts.hpp"
#include "logic/error.hpp"

namespace surmise::match {
namespace {

Concept cardinality(Kind kind, Term number, Role role) {
  return Term::make(kind, {number, role, Term::thing()});
}

Concept fewer_than(Term bound, Role role) {
  const Concept few = negation(cardinality(Kind::ObjectMinCardinality, bound, role));
  return few.is(Kind::ObjectMaxCardinality) ? few : cardinality(Kind::ObjectMaxCardinality, number(0), role);
}

}  // namespace

void check_depth(std::size_t depth) {
  if (depth > 1000) throw InputError("restrictions nest more than 1000 deep once names are unfolded");
}

FormulaTable::FormulaTable() {
  add({.shape = Shape::All});
}

Formula FormulaTable::add(Structure positive) {
  const auto formula = static_cast<Formula>(structures_.size());
  Structure negative = positive;
  negative.shape = static_cast<Shape>(static_cast<unsigned>(positive.shape) + 1);
  for (Formula& operand : negative.operands) operand = ~operand;
  if (positive.shape == Shape::All) positive.implied = positive.operands;
  for (Structure* one : {&positive, &negative}) {
    if (one->makes_successor() && one->has_value != formula) one->implied.push_back(one->has_value);
    structures_.push_back(std::make_unique<Structure>(std::move(*one)));
  }
  return formula;
}

Formula FormulaTable::of(Concept expression) {
  if (const auto found = translated_.find(expression); found != translated_.end()) return found->second;
  const Formula formula = translate(expression);
  return translated_[expression] = formula;
}

Formula FormulaTable::translate(Concept expression) {
  switch (expression.kind()) {
    case Kind::Thing: return truth;
    case Kind::Nothing: return ~truth;
    case Kind::ObjectComplementOf: return ~of(expression[0]);
    case Kind::ObjectAllValuesFrom: return only(expression[0], of(expression[1]));
    case Kind::ObjectSomeValuesFrom: return at_least(number(1), expression[0]);
    case Kind::ObjectMinCardinality: return at_least(expression[0], expression[1]);
    case Kind::ObjectMaxCardinality: return ~of(negation(expression));
    case Kind::ObjectIntersectionOf: {
      Formulas conjuncts;
      for (const Concept conjunct : expression.operands()) conjuncts.push_back(of(conjunct));
      return all(std::move(conjuncts));
    }
    default: return add({.shape = Shape::Name, .name = expression});
  }
}

Formula FormulaTable::all(Formulas conjuncts) {
  std::erase(conjuncts, truth);
  if (conjuncts.size() < 2) return conjuncts.empty() ? truth : conjuncts[0];
  const auto [place, is_new] = conjunctions_.try_emplace(conjuncts);
  if (is_new) place->second = add({.shape = Shape::All, .operands = std::move(conjuncts)});
  return place->second;
}

Formula FormulaTable::only(Role role, Formula filler) {
  if (const auto found = universals_.find({role, filler}); found != universals_.end()) return found->second;
  const Formula has_value = at_least(number(1), role);
  if (filler == ~truth) return ~has_value;
  return universals_[{role, filler}] =
             add({.shape = Shape::Only, .operands = {filler}, .name = role, .has_value = has_value});
}

Formula FormulaTable::at_least(Term bound, Role role) {
  if (const auto found = cardinalities_.find({bound, role}); found != cardinalities_.end())
    return found->second;
  const Formula has_value = bound.text() == "1" ? static_cast<Formula>(size()) : at_least(number(1), role);
  return cardinalities_[{bound, role}] =
             add({.shape = Shape::AtLeast, .name = role, .number = bound, .has_value = has_value});
}

Formula FormulaTable::alias(Formula formula) {
  const auto [place, is_new] = aliases_.try_emplace(formula);
  if (is_new) place->second = add({.shape = Shape::All, .operands = {formula}});
  return place->second;
}

Concept FormulaTable::term(Formula formula) {
  Structure& f = *structures_[index(formula)];
  if (f.term) return f.term;
  switch (f.shape) {
    case Shape::Name: return f.term = f.name;
    case Shape::All: return f.term = term(f.operands);
    case Shape::Only: return f.term = Term::make(Kind::ObjectAllValuesFrom, {f.name, term(f.operands[0])});
    case Shape::AtLeast: return f.term = cardinality(Kind::ObjectMinCardinality, f.number, f.name);
    case Shape::FewerThan: return f.term = fewer_than(f.number, f.name);
    default: return f.term = negation(term(~formula));
  }
}

Concept FormulaTable::term(const Formulas& parts) {
  Terms conjuncts;
  std::map<Role, Formulas> fillers;
  for (const Formula part : parts) {
    const Structure& f = (*this)[part];
    if (f.shape == Shape::Only) {
      fillers[f.name].push_back(f.operands[0]);
    } else {
      conjuncts.push_back(term(part));
    }
  }
  for (const auto& [role, inner] : fillers) conjuncts.push_back(surmise::only(role, term(inner)));
  return conjunction(std::move(conjuncts));
}

void FormulaTable::sort_unique(Formulas& formulas) {
  std::sort(formulas.begin(), formulas.end(), [&](Formula a, Formula b) { return term(a) < term(b); });
  formulas.erase(std::unique(formulas.begin(), formulas.end()), formulas.end());
}

void FormulaTable::imply(Formula premise, Formula conclusion) {
  if (conclusion != truth) structures_[index(premise)]->implied.push_back(conclusion);
}

void FormulaTable::define(Formula name, Formula definition) {
  structures_[index(name)]->implied = {definition};
  structures_[index(~name)]->implied = {~definition};
  structures_[index(name)]->defined = true;
}

}  // namespace surmise::match
