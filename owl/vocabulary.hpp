// The namespaces and IRIs that OWL builds in, and helpers for IRIs and literals.
#pragma once

#include <string>
#include <string_view>

#include "owl/ontology.hpp"

namespace surmise {

namespace ns {
constexpr std::string_view owl = "http://www.w3.org/2002/07/owl#";
constexpr std::string_view rdf = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
constexpr std::string_view rdfs = "http://www.w3.org/2000/01/rdf-schema#";
constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";
constexpr std::string_view xml = "http://www.w3.org/XML/1998/namespace";
constexpr std::string_view swrl = "http://www.w3.org/2003/11/swrl#";
constexpr std::string_view obo = "http://purl.obolibrary.org/obo/";
}  // namespace ns

constexpr std::string_view rdfs_label = "http://www.w3.org/2000/01/rdf-schema#label";
constexpr std::string_view rdfs_literal = "http://www.w3.org/2000/01/rdf-schema#Literal";
constexpr std::string_view skos_preferred_label = "http://www.w3.org/2004/02/skos/core#prefLabel";
constexpr std::string_view xsd_string = "http://www.w3.org/2001/XMLSchema#string";

// owl, rdf, rdfs, xsd and xml.
Prefixes standard_prefixes();

inline bool is_label_property(std::string_view iri) {
  return iri == rdfs_label || iri == skos_preferred_label;
}
bool is_built_in(std::string_view iri);  // in the namespace of OWL, RDF, RDFS or XML Schema
bool is_built_in_datatype(std::string_view iri);

constexpr bool is_entity(Kind kind) {
  return kind <= Kind::NamedIndividual;
}
// The terms with all their parts, and the entities among those: each once, in no fixed order.
Terms subterms(std::span<const Term> terms);
Terms entities_in(std::span<const Term> terms);
// Thing and Nothing are classes.
Kind entity_kind(Term entity);
std::string_view describe(Kind entity_kind);  // such as "object property"

// What follows the last '#', '/' or ':' of an IRI.
std::string_view short_name(std::string_view iri);
bool has_scheme(std::string_view iri);
// RFC 3986, section 5.2. Without a base, the reference stays as it is.
std::string resolve_iri(std::string_view base, std::string_view reference);
// Percent-encodes what no syntax can hold in an IRI: control characters and angle brackets; spaces if asked.
std::string escape_iri(std::string_view iri, bool spaces = false);
bool is_plain_iri(std::string_view iri);  // a quick test that it is ASCII and needs no escape

// Without a datatype it is a string. Equal values written in the RDF 1.0 and 1.1 ways give equal terms.
Term literal(std::string_view text, std::string_view datatype = {}, std::string_view language = {});

}  // namespace surmise
