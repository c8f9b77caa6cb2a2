#include "owl/text.hpp"
#include "owl/write/writers.hpp"

namespace surmise {
namespace {

std::string line_of(Axiom axiom) {
  if (!axiom.is(Kind::DisjointUnion)) return functional(axiom) + '\n';
  std::vector<std::string> parts;
  for (const Term operand : written_operands(axiom)) parts.push_back(functional(operand));
  return concat("DisjointUnion(", join(parts, " "), ")\n");
}

}  // namespace

void write_functional(const Contents& contents, Sink& sink) {
  for (const auto& [name, iri] : contents.prefixes) sink.write(concat("Prefix(", name, ":=<", iri, ">)\n"));
  sink.write("\nOntology(");
  if (!contents.iri.empty()) sink.write(concat("<", contents.iri, ">"));
  if (!contents.version_iri.empty()) sink.write(concat(" <", contents.version_iri, ">"));
  sink.write("\n");
  write_sorted(contents.axioms, line_of, sink);
  sink.write(")\n");
}

}  // namespace surmise
