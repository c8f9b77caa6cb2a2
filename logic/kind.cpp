#include "logic/kind.hpp"

#include <array>

namespace surmise {

std::string_view keyword(Kind kind) {
  static constexpr std::array<std::string_view, kind_count> keywords{"Class",
                                                                     "Thing",
                                                                     "Nothing",
                                                                     "ObjectProperty",
                                                                     "DataProperty",
                                                                     "AnnotationProperty",
                                                                     "Datatype",
                                                                     "NamedIndividual",
                                                                     "AnonymousIndividual",
                                                                     "Iri",
                                                                     "Variable",
                                                                     "Number",
                                                                     "Text",
                                                                     "ObjectInverseOf",
                                                                     "ObjectPropertyChain",
                                                                     "Literal",
                                                                     "DataIntersectionOf",
                                                                     "DataUnionOf",
                                                                     "DataComplementOf",
                                                                     "DataOneOf",
                                                                     "DatatypeRestriction",
                                                                     "Facet",
                                                                     "ObjectIntersectionOf",
                                                                     "ObjectUnionOf",
                                                                     "ObjectComplementOf",
                                                                     "ObjectOneOf",
                                                                     "ObjectSomeValuesFrom",
                                                                     "ObjectAllValuesFrom",
                                                                     "ObjectHasValue",
                                                                     "ObjectHasSelf",
                                                                     "ObjectMinCardinality",
                                                                     "ObjectMaxCardinality",
                                                                     "ObjectExactCardinality",
                                                                     "LeastFixpoint",
                                                                     "GreatestFixpoint",
                                                                     "DataSomeValuesFrom",
                                                                     "DataAllValuesFrom",
                                                                     "DataHasValue",
                                                                     "DataMinCardinality",
                                                                     "DataMaxCardinality",
                                                                     "DataExactCardinality",
                                                                     "SubClassOf",
                                                                     "EquivalentClasses",
                                                                     "DisjointClasses",
                                                                     "DisjointUnion",
                                                                     "SubObjectPropertyOf",
                                                                     "EquivalentObjectProperties",
                                                                     "DisjointObjectProperties",
                                                                     "InverseObjectProperties",
                                                                     "ObjectPropertyDomain",
                                                                     "ObjectPropertyRange",
                                                                     "FunctionalObjectProperty",
                                                                     "InverseFunctionalObjectProperty",
                                                                     "ReflexiveObjectProperty",
                                                                     "IrreflexiveObjectProperty",
                                                                     "SymmetricObjectProperty",
                                                                     "AsymmetricObjectProperty",
                                                                     "TransitiveObjectProperty",
                                                                     "SameIndividual",
                                                                     "DifferentIndividuals",
                                                                     "ClassAssertion",
                                                                     "ObjectPropertyAssertion",
                                                                     "NegativeObjectPropertyAssertion",
                                                                     "SubDataPropertyOf",
                                                                     "EquivalentDataProperties",
                                                                     "DisjointDataProperties",
                                                                     "DataPropertyDomain",
                                                                     "DataPropertyRange",
                                                                     "FunctionalDataProperty",
                                                                     "DatatypeDefinition",
                                                                     "DataPropertyAssertion",
                                                                     "NegativeDataPropertyAssertion",
                                                                     "HasKey",
                                                                     "DLSafeRule",
                                                                     "Declaration",
                                                                     "AnnotationAssertion",
                                                                     "SubAnnotationPropertyOf",
                                                                     "AnnotationPropertyDomain",
                                                                     "AnnotationPropertyRange"};
  return keywords[static_cast<std::size_t>(kind)];
}

std::optional<std::size_t> first_set_operand(Kind kind) {
  switch (kind) {
    case Kind::DataIntersectionOf:
    case Kind::DataUnionOf:
    case Kind::DataOneOf:
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
    case Kind::ObjectOneOf:
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::DisjointObjectProperties:
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals:
    case Kind::EquivalentDataProperties:
    case Kind::DisjointDataProperties: return 0;
    case Kind::DatatypeRestriction:
    case Kind::DisjointUnion:
    case Kind::HasKey: return 1;
    default: return std::nullopt;
  }
}

}  // namespace surmise
