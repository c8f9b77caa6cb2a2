// One reader for each syntax. All throw InputError with the position.
#pragma once

#include "owl/read/builder.hpp"
#include "owl/read/document.hpp"

namespace surmise {

// Tells the syntax by the content. Throws InputError that says what the file is if it is no ontology.
Syntax detect_syntax(const Document& document);

void read_document(Syntax syntax, const Document& document, Builder& builder);

void read_functional(const Document& document, Builder& builder);
// Only the axioms: the document is part of another, which has the ontology's IRI.
void read_embedded_functional(const Document& document, Builder& builder);
void read_owl_xml(const Document& document, Builder& builder);
void read_rdf_xml(const Document& document, Builder& builder);
void read_turtle(const Document& document, Builder& builder);
void read_manchester(const Document& document, Builder& builder);
void read_obo(const Document& document, Builder& builder);

}  // namespace surmise
