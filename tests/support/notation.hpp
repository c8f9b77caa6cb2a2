// Manchester syntax without declarations, for tests. Link with surmise_owl.
//
// A name's position says what it is, and its IRI is in http://example.org/. Fixpoints are written
// `least ?X . (A or r some ?X)`, and the universal role `topObjectProperty`.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "owl/manchester.hpp"
#include "owl/text.hpp"

namespace surmise::notation {

inline const Names& example_names() {
  static const Names known = [] {
    Names empty;
    empty.add_prefix(": http://example.org/");
    return empty;
  }();
  return known;
}

inline std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::string_view part = text.substr(0, text.find_first_of(separators));
    if (!trim(part).empty()) parts.push_back(trim(part));
    text.remove_prefix(std::min(part.size() + 1, text.size()));
  }
  return parts;
}

inline Axiom axiom(std::string_view text) {
  return parse_axiom(text, example_names(), {.new_names = true});
}

// "A SubClassOf r some B; a Type A; a r b; not a r c", in the order given. A line end separates too.
inline Terms axioms(std::string_view text) {
  Terms all;
  for (const std::string_view part : split(text, ";\n")) all.push_back(axiom(part));
  return all;
}

// For each number below `count`, the axioms of the pattern with it in the place of #.
inline Terms numbered_axioms(std::string_view pattern, unsigned count) {
  std::string text;
  for (unsigned i = 0; i < count; ++i) {
    for (const char letter : pattern) text += letter == '#' ? std::to_string(i) : std::string(1, letter);
    text += ';';
  }
  return axioms(text);
}

// Exactly as written: not in NNF, and not simplified.
inline Concept concept_of(std::string_view text) {
  return parse_concept(text, example_names(), {.new_names = true});
}

inline Role role_of(std::string_view name) {
  return Term::atom(Kind::ObjectProperty, example_names().new_iri(name));
}

inline Individual individual_of(std::string_view name) {
  return Term::atom(Kind::NamedIndividual, example_names().new_iri(name));
}

// "A r" gives a class and an object property, sorted: a capital letter marks a class.
inline Terms names(std::string_view text) {
  Terms all;
  for (const std::string_view name : split(text, " ,")) {
    all.push_back(name[0] >= 'A' && name[0] <= 'Z' ? concept_of(name) : role_of(name));
  }
  sort_unique(all);
  return all;
}

inline std::string show(Term term) {
  return render(term, example_names());
}

// In alphabetical order, separated by "; ".
inline std::string show(std::span<const Term> terms) {
  std::vector<std::string> texts;
  for (const Term term : terms) texts.push_back(show(term));
  std::sort(texts.begin(), texts.end());
  return join(texts, "; ");
}

}  // namespace surmise::notation
