// A report for people, before it is given the form of text, Markdown or HTML.
#pragma once

#include <string>
#include <vector>

#include "owl/names.hpp"

namespace surmise {

// Prose and terms in a row: `Line{"This makes ", emptied, " unsatisfiable."}`.
struct Piece {
  Piece(std::string prose) : text(std::move(prose)) {}
  Piece(const char* prose) : text(prose) {}
  Piece(Term shown) : term(shown) {}

  std::string text;
  Term term;
};
using Line = std::vector<Piece>;

struct Block {
  enum class Style : std::uint8_t {
    Text,      // the children are set in below the line
    Warning,   // likewise
    Section,   // the line is a heading; the children are not set in
    Item,      // the line is a label such as "1."; the HTML page filters these
    Details,   // the children are folded away where the format can do that
    Argument,  // like Text; the HTML page also draws it
  };

  Style style = Style::Text;
  Line line;
  std::vector<Block> children;

  // For an argument, whose children are the ontology's axioms: what is added to them, and what then follows.
  Terms assumed;
  Terms concluded;

  // The reference to the new child lasts until the next is added.
  Block& add(Line content, Style child_style = Style::Text);
  void add_each(std::span<const Term> terms);
};

// The root is a Section without a line.
std::string to_text(const Block& root, const Names& names, bool colour = false);
std::string to_markdown(const Block& root, const Names& names);
std::string to_html(const Block& root, const Names& names);

std::string to_text(const Line& line, const Names& names);
// One of those by its name, and text for any other.
std::string to_format(const Block& root, const Names& names, std::string_view format, bool colour = false);

// Helpers for wording.
Line operator+(Line first, const Line& second);
std::string counted(std::size_t count, std::string_view noun);   // "1 axiom", "2 axioms"
Line listed(std::span<const Term> terms, std::size_t most = 8);  // "A, B and 3 more"
Line in_a_row(std::span<const Axiom> axioms);                    // "a Type A; a r b"
Terms by_iri(Terms entities);

// The entity's IRI if a report may link to it, which is only for http and https; unsafe bytes are %-encoded.
std::string link_target(Term entity);

}  // namespace surmise
