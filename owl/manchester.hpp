// Single axioms and class expressions in Manchester syntax, as Protégé shows and takes them.
//
// Whatever is rendered without a fixpoint parses back to the same term.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "owl/names.hpp"

namespace surmise {

struct ParseOptions {
  // An unknown individual is always a new one. With this, so are unknown classes and object properties.
  bool new_names = false;
  // Gets a line for each new individual that is spelt much like a known one.
  std::vector<std::string>* notes = nullptr;
  // Gets an entry if the axiom is an equivalence or a disjointness of classes.
  std::vector<LastOperand>* last_operands = nullptr;
};

// `A SubClassOf r some B`, `a Type A`, `a r b` or `r(a,b)`, `not a r b` or `not r(a,b)`, `r Domain A`, and so
// on for every logical axiom. Throws InputError with the column, and the nearest names for an unknown one.
// Pass the result to `Names::add` for its new individuals to be shown by their short names.
Axiom parse_axiom(std::string_view text, const Names& names, const ParseOptions& options = {});
Concept parse_concept(std::string_view text, const Names& names, const ParseOptions& options = {});

// Lets a report mark up the pieces. Where a function is missing, the piece is copied as it is.
struct RenderStyle {
  std::function<std::string(Term entity, std::string_view shown)> name;
  std::function<std::string(std::string_view word)> keyword;  // such as `some` and `SubClassOf`
  std::function<std::string(std::string_view text)> text;     // all else: punctuation, numbers, literals
};

// Any logical axiom, class expression, property expression or entity, on one line. A fixpoint is shown as
// `least ?X . (A or r some ?X)` or `greatest ?X . (...)`.
std::string render(Term term, const Names& names, const RenderStyle& style = {});

}  // namespace surmise
