// The constructs of OWL 2, named as in the W3C structural specification, and the two fixpoints.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace surmise {

// Each comment lists the operands in order. Those in braces are a set: sorted, and without repeats.
enum class Kind : std::uint8_t {
  // Atoms: they have text and no operands.
  Class,
  Thing,           // owl:Thing
  Nothing,         // owl:Nothing
  ObjectProperty,  // owl:topObjectProperty and owl:bottomObjectProperty too
  DataProperty,
  AnnotationProperty,
  Datatype,
  NamedIndividual,
  AnonymousIndividual,  // the text is the node id, without "_:"
  Iri,                  // a facet, or the subject or value of an annotation
  Variable,             // bound by a fixpoint; the text has no "?"
  Number,               // decimal digits of any length, without leading zeros
  Text,

  // Property expressions and data.
  ObjectInverseOf,      // property
  ObjectPropertyChain,  // role...
  Literal,              // Text, Datatype, Text of the language tag (may be empty)
  DataIntersectionOf,   // {range...}
  DataUnionOf,          // {range...}
  DataComplementOf,     // range
  DataOneOf,            // {Literal...}
  DatatypeRestriction,  // Datatype, {Facet...}
  Facet,                // Iri, Literal

  // Class expressions.
  ObjectIntersectionOf,    // {concept...}
  ObjectUnionOf,           // {concept...}
  ObjectComplementOf,      // concept
  ObjectOneOf,             // {individual...}
  ObjectSomeValuesFrom,    // role, concept
  ObjectAllValuesFrom,     // role, concept
  ObjectHasValue,          // role, individual
  ObjectHasSelf,           // role
  ObjectMinCardinality,    // Number, role, concept (Thing if unqualified)
  ObjectMaxCardinality,    // likewise
  ObjectExactCardinality,  // likewise
  LeastFixpoint,           // Variable, concept
  GreatestFixpoint,        // Variable, concept
  DataSomeValuesFrom,      // property, range
  DataAllValuesFrom,       // property, range
  DataHasValue,            // property, Literal
  DataMinCardinality,      // Number, property, range (rdfs:Literal if unqualified)
  DataMaxCardinality,      // likewise
  DataExactCardinality,    // likewise

  // Logical axioms.
  SubClassOf,                       // concept, concept
  EquivalentClasses,                // {concept...}
  DisjointClasses,                  // {concept...}
  DisjointUnion,                    // Class, {concept...}
  SubObjectPropertyOf,              // role or chain, role
  EquivalentObjectProperties,       // {role...}
  DisjointObjectProperties,         // {role...}
  InverseObjectProperties,          // role, role
  ObjectPropertyDomain,             // role, concept
  ObjectPropertyRange,              // role, concept
  FunctionalObjectProperty,         // role
  InverseFunctionalObjectProperty,  // role
  ReflexiveObjectProperty,          // role
  IrreflexiveObjectProperty,        // role
  SymmetricObjectProperty,          // role
  AsymmetricObjectProperty,         // role
  TransitiveObjectProperty,         // role
  SameIndividual,                   // {individual...}
  DifferentIndividuals,             // {individual...}
  ClassAssertion,                   // concept, individual
  ObjectPropertyAssertion,          // role, individual, individual
  NegativeObjectPropertyAssertion,  // role, individual, individual
  SubDataPropertyOf,                // property, property
  EquivalentDataProperties,         // {property...}
  DisjointDataProperties,           // {property...}
  DataPropertyDomain,               // property, concept
  DataPropertyRange,                // property, range
  FunctionalDataProperty,           // property
  DatatypeDefinition,               // Datatype, range
  DataPropertyAssertion,            // property, individual, Literal
  NegativeDataPropertyAssertion,    // property, individual, Literal
  HasKey,                           // concept, {role or data property...}
  DLSafeRule,                       // Text that tells one SWRL rule from another

  // Other axioms.
  Declaration,               // entity
  AnnotationAssertion,       // AnnotationProperty, subject, value
  SubAnnotationPropertyOf,   // AnnotationProperty, AnnotationProperty
  AnnotationPropertyDomain,  // AnnotationProperty, Iri
  AnnotationPropertyRange,   // AnnotationProperty, Iri
};

constexpr std::size_t kind_count = static_cast<std::size_t>(Kind::AnnotationPropertyRange) + 1;

constexpr bool is_atom(Kind kind) {
  return kind <= Kind::Text;
}
constexpr bool is_data_restriction(Kind kind) {
  return kind >= Kind::DataSomeValuesFrom && kind <= Kind::DataExactCardinality;
}
constexpr bool is_logical_axiom(Kind kind) {
  return kind >= Kind::SubClassOf && kind <= Kind::DLSafeRule;
}
constexpr bool is_fixpoint(Kind kind) {
  return kind == Kind::LeastFixpoint || kind == Kind::GreatestFixpoint;
}

// The enumerator's name, which is also its keyword in functional syntax and its element in OWL/XML.
std::string_view keyword(Kind kind);

// The position from which the operands form a set, if any do.
std::optional<std::size_t> first_set_operand(Kind kind);

}  // namespace surmise
