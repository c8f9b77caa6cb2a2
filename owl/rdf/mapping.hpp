// The W3C mapping from RDF graphs to OWL 2, as lenient with missing declarations as editors are.
#pragma once

#include "owl/rdf/graph.hpp"
#include "owl/read/builder.hpp"
#include "owl/read/document.hpp"

namespace surmise::rdf {

// Each triple gives part of an axiom or annotation, or is recorded as not understood.
void map_to_owl(Graph& graph, const Document& document, Builder& builder);

}  // namespace surmise::rdf
