// The IRIs that the mapping from RDF knows. Each is a constant node of every graph: `owl("Class")`.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "owl/vocabulary.hpp"

namespace surmise::rdf {

using Node = std::uint32_t;  // 0 is no node

struct WordList {
  std::string_view space;
  std::string_view names;  // each followed by a space
};

constexpr std::array<WordList, 4> word_lists{{
    {ns::rdf, "type first rest nil List Property Statement subject predicate object XMLLiteral "},
    {ns::rdfs, "Class Datatype subClassOf subPropertyOf domain range label comment seeAlso isDefinedBy "},
    {ns::owl,
     "Ontology imports versionIRI Class Restriction SelfRestriction DataRange ObjectProperty "
     "DatatypeProperty AnnotationProperty OntologyProperty NamedIndividual DeprecatedClass "
     "DeprecatedProperty FunctionalProperty InverseFunctionalProperty ReflexiveProperty "
     "IrreflexiveProperty SymmetricProperty AsymmetricProperty TransitiveProperty Axiom Annotation "
     "annotatedSource annotatedProperty annotatedTarget AllDifferent AllDisjointClasses "
     "AllDisjointProperties members distinctMembers NegativePropertyAssertion sourceIndividual "
     "assertionProperty targetIndividual targetValue intersectionOf unionOf complementOf oneOf onProperty "
     "someValuesFrom allValuesFrom hasValue hasSelf minCardinality maxCardinality cardinality "
     "minQualifiedCardinality maxQualifiedCardinality qualifiedCardinality onClass onDataRange onDatatype "
     "withRestrictions datatypeComplementOf equivalentClass disjointWith disjointUnionOf hasKey "
     "equivalentProperty propertyDisjointWith propertyChainAxiom inverseOf sameAs differentFrom "
     "topObjectProperty bottomObjectProperty topDataProperty bottomDataProperty versionInfo deprecated "
     "priorVersion backwardCompatibleWith incompatibleWith "},
    {ns::swrl, "Imp "},
}};

// Calls `visit` with the namespace, the name and the node of each word.
template <typename Visit>
constexpr void for_each_word(Visit visit) {
  Node node = 0;
  for (const WordList& list : word_lists) {
    for (std::size_t start = 0, end = 0; end < list.names.size(); ++end) {
      if (list.names[end] != ' ') continue;
      visit(list.space, list.names.substr(start, end - start), ++node);
      start = end + 1;
    }
  }
}

// A name that is not in the list does not compile.
consteval Node word(std::string_view space, std::string_view name) {
  Node found = 0;
  for_each_word([&](std::string_view its_space, std::string_view its_name, Node node) {
    if (its_name == name && its_space == space) found = node;
  });
  return found != 0 ? found : throw "not a known word";
}

consteval Node owl(std::string_view name) {
  return word(ns::owl, name);
}
consteval Node rdf(std::string_view name) {
  return word(ns::rdf, name);
}
consteval Node rdfs(std::string_view name) {
  return word(ns::rdfs, name);
}

constexpr Node last_word = word(ns::swrl, "Imp");

}  // namespace surmise::rdf
