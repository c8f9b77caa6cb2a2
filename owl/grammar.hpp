// What each construct of OWL takes as operands, and the making of constructs from what a file says.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "logic/term.hpp"

namespace surmise {

enum class Sort : std::uint8_t {
  None,
  Expression,
  Class,
  AnyRole,
  RoleOrChain,
  DataProperty,
  KeyProperty,  // a role or a data property
  Range,
  Datatype,
  AnyIndividual,
  Literal,
  Number,
  Variable,
  Facet,
  Entity,
  AnnotationProperty,
  Iri,
  AnnotationSubject,
  AnnotationValue,
  AnyAxiom,
};

struct Shape {
  std::array<Sort, 3> first{};
  Sort repeated = Sort::None;  // any number of these follow
  std::size_t required = 0;

  // None where no more may follow.
  [[nodiscard]] Sort at(std::size_t index) const {
    return index < first.size() && first[index] != Sort::None ? first[index] : repeated;
  }
};

const Shape& shape(Kind kind);
bool fits(Kind kind, Sort sort);
std::string_view describe(Sort sort);  // such as "a class expression"

// The construct or entity with this keyword in functional syntax and OWL/XML.
std::optional<Kind> kind_named(std::string_view word);

// The number that the digits stand for.
Term number_term(std::string_view digits);

// Term::make, where a cardinality may lack its filler, and where a disjointness or inequality whose operands
// are all the same, and so collapse to one, keeps its meaning. Precondition: the operands fit the shape.
Term construct(Kind kind, std::span<const Term> operands);
inline Term construct(Kind kind, std::initializer_list<Term> operands) {
  return construct(kind, std::span(operands.begin(), operands.size()));
}

// A difference or disjointness with a lone member, which is apart from no other. It must not be written
// twice, as other sets are: then it would be apart from itself.
bool is_vacuous(Axiom axiom);

// Whether it is an axiom about a set of class expressions.
constexpr bool is_class_set(Kind kind) {
  return kind == Kind::EquivalentClasses || kind == Kind::DisjointClasses || kind == Kind::DisjointUnion;
}

// Whether the fixpoint's variable stands only where a larger value makes the body larger.
bool is_monotone(Concept fixpoint);

}  // namespace surmise
