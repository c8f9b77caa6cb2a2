#include "owl/grammar.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <cassert>

#include "logic/ranges.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

constexpr Shape exactly(Sort a, Sort b = Sort::None, Sort c = Sort::None) {
  return {{a, b, c}, Sort::None, b == Sort::None ? 1U : (c == Sort::None ? 2U : 3U)};
}
// The specification asks for two members in most sets, but editors write sets of one.
constexpr Shape many(Sort sort) {
  return {{}, sort, 1};
}

constexpr Shape shape_of(Kind kind) {
  using enum Kind;
  using S = Sort;
  switch (kind) {
    case ObjectPropertyChain:
    case EquivalentObjectProperties:
    case DisjointObjectProperties: return many(S::AnyRole);
    case DataIntersectionOf:
    case DataUnionOf: return many(S::Range);
    case DataComplementOf: return exactly(S::Range);
    case DataOneOf: return many(S::Literal);
    case DatatypeRestriction: return {{S::Datatype}, S::Facet, 2};
    case Facet: return exactly(S::Iri, S::Literal);
    case ObjectIntersectionOf:
    case ObjectUnionOf: return {{}, S::Expression, 0};
    case EquivalentClasses:
    case DisjointClasses: return many(S::Expression);
    case ObjectComplementOf: return exactly(S::Expression);
    case ObjectOneOf: return {{}, S::AnyIndividual, 0};
    case SameIndividual:
    case DifferentIndividuals: return many(S::AnyIndividual);
    case ObjectSomeValuesFrom:
    case ObjectAllValuesFrom:
    case ObjectPropertyDomain:
    case ObjectPropertyRange: return exactly(S::AnyRole, S::Expression);
    case ObjectHasValue: return exactly(S::AnyRole, S::AnyIndividual);
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality: return {{S::Number, S::AnyRole, S::Expression}, S::None, 2};
    case LeastFixpoint:
    case GreatestFixpoint: return exactly(S::Variable, S::Expression);
    case DataSomeValuesFrom:
    case DataAllValuesFrom:
    case DataPropertyRange: return exactly(S::DataProperty, S::Range);
    case DataHasValue: return exactly(S::DataProperty, S::Literal);
    case DataMinCardinality:
    case DataMaxCardinality:
    case DataExactCardinality: return {{S::Number, S::DataProperty, S::Range}, S::None, 2};
    case SubClassOf: return exactly(S::Expression, S::Expression);
    case DisjointUnion: return {{S::Class}, S::Expression, 2};
    case SubObjectPropertyOf: return exactly(S::RoleOrChain, S::AnyRole);
    case InverseObjectProperties: return exactly(S::AnyRole, S::AnyRole);
    case ObjectInverseOf:
    case ObjectHasSelf:
    case FunctionalObjectProperty:
    case InverseFunctionalObjectProperty:
    case ReflexiveObjectProperty:
    case IrreflexiveObjectProperty:
    case SymmetricObjectProperty:
    case AsymmetricObjectProperty:
    case TransitiveObjectProperty: return exactly(S::AnyRole);
    case ClassAssertion: return exactly(S::Expression, S::AnyIndividual);
    case ObjectPropertyAssertion:
    case NegativeObjectPropertyAssertion: return exactly(S::AnyRole, S::AnyIndividual, S::AnyIndividual);
    case SubDataPropertyOf: return exactly(S::DataProperty, S::DataProperty);
    case EquivalentDataProperties:
    case DisjointDataProperties: return many(S::DataProperty);
    case DataPropertyDomain: return exactly(S::DataProperty, S::Expression);
    case FunctionalDataProperty: return exactly(S::DataProperty);
    case DatatypeDefinition: return exactly(S::Datatype, S::Range);
    case DataPropertyAssertion:
    case NegativeDataPropertyAssertion: return exactly(S::DataProperty, S::AnyIndividual, S::Literal);
    case HasKey: return {{S::Expression}, S::KeyProperty, 1};
    case Declaration: return exactly(S::Entity);
    case AnnotationAssertion: return exactly(S::AnnotationProperty, S::AnnotationSubject, S::AnnotationValue);
    case SubAnnotationPropertyOf: return exactly(S::AnnotationProperty, S::AnnotationProperty);
    case AnnotationPropertyDomain:
    case AnnotationPropertyRange: return exactly(S::AnnotationProperty, S::Iri);
    default: return {};
  }
}

// What it means for something to be apart from itself.
Axiom apart_from_itself(Kind kind, Term only) {
  switch (kind) {
    case Kind::DisjointClasses:
      return only == Term::thing() ? Term::make(Kind::SubClassOf, {only, Term::nothing()})
                                   : Term::make(kind, {only, Term::thing()});
    case Kind::DisjointObjectProperties:
      return Term::make(Kind::SubObjectPropertyOf, {only, Term::empty_role()});
    case Kind::DisjointDataProperties: return Term::make(Kind::DataPropertyDomain, {only, Term::nothing()});
    default: return Term::make(Kind::ClassAssertion, {Term::nothing(), only});
  }
}

bool occurs_negatively(Term variable, Term term, bool negated) {
  if (term == variable) return negated;
  if (!term.has(HasVariable) || (is_fixpoint(term.kind()) && term[0] == variable)) return false;
  const bool flips = term.is(Kind::ObjectComplementOf) || term.is(Kind::ObjectMaxCardinality);
  if (term.is(Kind::ObjectExactCardinality)) return term[2].has(HasVariable);
  return ranges::any_of(term.operands(),
                        [&](Term operand) { return occurs_negatively(variable, operand, negated != flips); });
}

}  // namespace

const Shape& shape(Kind kind) {
  static constexpr auto shapes = [] {
    std::array<Shape, kind_count> all{};
    for (std::size_t i = 0; i < kind_count; ++i) all[i] = shape_of(static_cast<Kind>(i));
    return all;
  }();
  return shapes[static_cast<std::size_t>(kind)];
}

bool fits(Kind kind, Sort sort) {
  using enum Kind;
  switch (sort) {
    case Sort::None: return false;
    case Sort::Expression:
      return kind <= Nothing || kind == Variable || (kind >= ObjectIntersectionOf && kind < SubClassOf);
    case Sort::Class: return kind <= Nothing;
    case Sort::AnyRole: return kind == ObjectProperty || kind == ObjectInverseOf;
    case Sort::RoleOrChain: return kind == ObjectPropertyChain || fits(kind, Sort::AnyRole);
    case Sort::DataProperty: return kind == DataProperty;
    case Sort::KeyProperty: return kind == DataProperty || fits(kind, Sort::AnyRole);
    case Sort::Range: return kind == Datatype || (kind >= DataIntersectionOf && kind <= DatatypeRestriction);
    case Sort::Datatype: return kind == Datatype;
    case Sort::AnyIndividual: return kind == NamedIndividual || kind == AnonymousIndividual;
    case Sort::Literal: return kind == Literal;
    case Sort::Number: return kind == Number;
    case Sort::Variable: return kind == Variable;
    case Sort::Facet: return kind == Facet;
    case Sort::Entity: return is_entity(kind);
    case Sort::AnnotationProperty: return kind == AnnotationProperty;
    case Sort::Iri: return kind == Iri;
    case Sort::AnnotationSubject: return kind == Iri || kind == AnonymousIndividual;
    case Sort::AnnotationValue: return kind == Literal || fits(kind, Sort::AnnotationSubject);
    case Sort::AnyAxiom: return kind >= SubClassOf;
  }
  return false;
}

std::string_view describe(Sort sort) {
  constexpr std::array<std::string_view, static_cast<std::size_t>(Sort::AnyAxiom) + 1> words{
      "nothing more",
      "a class expression",
      "a class",
      "an object property",
      "an object property or chain",
      "a data property",
      "a property",
      "a data range",
      "a datatype",
      "an individual",
      "a literal",
      "a number",
      "a variable",
      "a facet",
      "an entity",
      "an annotation property",
      "an IRI",
      "an IRI or anonymous individual",
      "an IRI or literal",
      "an axiom"};
  return words[static_cast<std::size_t>(sort)];
}

std::optional<Kind> kind_named(std::string_view word) {
  static const auto kinds = [] {
    absl::flat_hash_map<std::string_view, Kind> all(kind_count);
    for (std::size_t i = 0; i < kind_count; ++i)
      all.emplace(keyword(static_cast<Kind>(i)), static_cast<Kind>(i));
    for (const Kind ours :
         {Kind::Thing, Kind::Nothing, Kind::Iri, Kind::Variable, Kind::Number, Kind::Text, Kind::Facet}) {
      all.erase(keyword(ours));
    }
    return all;
  }();
  const auto found = kinds.find(word);
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

Term number_term(std::string_view digits) {
  assert(is_number(digits));
  return Term::atom(Kind::Number, digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
}

Term construct(Kind kind, std::span<const Term> operands) {
  switch (kind) {
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality:
    case Kind::DataMinCardinality:
    case Kind::DataMaxCardinality:
    case Kind::DataExactCardinality: {
      if (operands.size() == 3) break;
      const Term top = is_data_restriction(kind) ? Term::atom(Kind::Datatype, rdfs_literal) : Term::thing();
      return Term::make(kind, {operands[0], operands[1], top});
    }
    case Kind::ObjectInverseOf:
      if (operands[0].is(Kind::ObjectInverseOf)) return operands[0][0];
      break;
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
    case Kind::ObjectOneOf:
      if (operands.empty()) return kind == Kind::ObjectIntersectionOf ? Term::thing() : Term::nothing();
      break;
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
    case Kind::DifferentIndividuals: {
      // The OWL API takes even a class that is listed only once to be disjoint from itself.
      const Axiom axiom = Term::make(kind, operands);
      const bool collapsed =
          axiom.operands().size() == 1 && (operands.size() > 1 || kind == Kind::DisjointClasses);
      return collapsed ? apart_from_itself(kind, operands[0]) : axiom;
    }
    default: break;
  }
  return Term::make(kind, operands);
}

bool is_vacuous(Axiom axiom) {
  return axiom.operands().size() == 1 &&
         (axiom.is(Kind::DifferentIndividuals) || axiom.is(Kind::DisjointObjectProperties) ||
          axiom.is(Kind::DisjointDataProperties));
}

bool is_monotone(Concept fixpoint) {
  return !occurs_negatively(fixpoint[0], fixpoint[1], false);
}

}  // namespace surmise
