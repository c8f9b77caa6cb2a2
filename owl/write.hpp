// Writes ontologies. The same content gives the same bytes, whatever order it came in.
#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "owl/ontology.hpp"

namespace surmise {

// Functional syntax for .ofn, OWL/XML for .owx, RDF/XML for .owl and .rdf; nothing for other endings.
std::optional<Syntax> syntax_for_path(std::string_view path);

// Writes the IRI, prefixes, axioms and annotations, and declares `entities` and all that the axioms use.
// Imports are merged in. `syntax` is Functional, OwlXml or RdfXml; only the first can hold fixpoints.
// Returns one line for each kind of thing that was left out.
std::vector<std::string> write_ontology(const Ontology& ontology, Syntax syntax, std::ostream& out);

// An ontology of these axioms, with the prefixes of `source` and its annotations of the entities they use.
Ontology with_axioms(const Ontology& source, Terms axioms);

}  // namespace surmise
