// An ontology as the readers give it and the writers take it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "logic/term.hpp"

namespace surmise {

enum class Syntax : std::uint8_t { Functional, RdfXml, OwlXml, Turtle, Manchester, Obo };

std::string_view syntax_name(Syntax syntax);  // for people, such as "RDF/XML"

// Prefix names, without their colon, and the IRIs that they stand for.
using Prefixes = std::map<std::string, std::string, std::less<>>;

struct Import {
  std::string iri;
  std::string path;  // empty if it is missing and was skipped
};

// The operands of an equivalence or a disjointness are a set, which forgets which of them was written last.
struct LastOperand {
  Axiom axiom;
  Concept operand;
};

// The content is that of the file together with all that it imports.
struct Ontology {
  std::string iri;  // may be empty
  std::string version_iri;
  Syntax syntax = Syntax::Functional;
  Prefixes prefixes;
  std::vector<Import> imports;  // direct and indirect

  Terms axioms;       // the logical ones, sorted and without repeats
  Terms entities;     // every entity that is declared or used, in no fixed order
  Terms annotations;  // annotation axioms in no fixed order: the labels, or all (see LoadOptions)

  // Differences and disjointnesses with one member. They say nothing, but editors keep them.
  Terms vacuous_axioms;
  std::vector<LastOperand> last_operands;  // only of a file that was read with a context

  std::vector<std::string> warnings;        // one line each, for the user
  std::vector<std::string> not_understood;  // triples or lines that gave no axiom; a warning counts them
  std::size_t annotations_left_out = 0;     // those on axioms, on annotations and on the ontology itself
};

}  // namespace surmise
