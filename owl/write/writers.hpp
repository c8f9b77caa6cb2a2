// One writer for each syntax, and what they share.
#pragma once

#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "owl/ontology.hpp"

namespace surmise {

// What is to be written, ready for any syntax.
struct Contents {
  std::string iri;
  std::string version_iri;
  Prefixes prefixes;  // the standard ones, and others with names that every syntax allows
  Terms axioms;       // declarations, annotations and logical axioms
};

// Passes text on to the stream, without the control characters that XML forbids and terminals obey.
class Sink {
 public:
  explicit Sink(std::ostream& out) : out_(out) {}

  void write(std::string_view text);
  // Counts one thing that is left out. `what` is plural, with the reason.
  void leave_out(const std::string& what) { ++left_out_[what]; }
  [[nodiscard]] const std::map<std::string, std::size_t>& left_out() const { return left_out_; }

 private:
  std::ostream& out_;
  std::map<std::string, std::size_t> left_out_;
};

// The text of each axiom in order: declarations, annotations, then logical axioms, each alphabetically.
void write_sorted(const Terms& axioms, std::string (*text_of)(Axiom), Sink& sink);

std::string xml_escaped(std::string_view text);
std::string xml_attribute(std::string_view name, std::string_view value);  // with a space before it

// The operands, with a lone member of a set twice where the syntax needs two.
Terms written_operands(Term term);

void write_functional(const Contents& contents, Sink& sink);
void write_owl_xml(const Contents& contents, Sink& sink);
void write_rdf_xml(const Contents& contents, Sink& sink);

}  // namespace surmise
