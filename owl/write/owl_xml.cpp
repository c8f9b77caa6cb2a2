#include <algorithm>

#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write/writers.hpp"

namespace surmise {
namespace {

std::string leaf(Term term) {
  if (term.is(Kind::Iri)) return concat("<IRI>", xml_escaped(term.text()), "</IRI>");
  if (term.is(Kind::AnonymousIndividual))
    return concat("<AnonymousIndividual", xml_attribute("nodeID", term.text()), "/>");
  if (!term.is(Kind::Literal))
    return concat("<", keyword(entity_kind(term)), xml_attribute("IRI", term.text()), "/>");
  const std::string type = term[2].text().empty() ? xml_attribute("datatypeIRI", term[1].text())
                                                  : xml_attribute("xml:lang", term[2].text());
  return concat("<Literal", type, ">", xml_escaped(term[0].text()), "</Literal>");
}

void write_element(Term term, std::size_t depth, std::string& out) {
  out.append(2 * depth, ' ');
  if (is_atom(term.kind()) || term.is(Kind::Literal)) {
    out.append(leaf(term)).push_back('\n');
    return;
  }
  Terms operands = written_operands(term);
  const std::string_view name = term.is(Kind::Facet) ? "FacetRestriction" : keyword(term.kind());
  out.append("<").append(name);
  if (term.is(Kind::Facet) || term[0].is(Kind::Number)) {
    out += xml_attribute(term.is(Kind::Facet) ? "facet" : "cardinality", term[0].text());
    operands.erase(operands.begin());
  }
  if (term.is(Kind::HasKey)) {
    std::stable_partition(operands.begin(), operands.end(),
                          [](Term operand) { return !operand.is(Kind::DataProperty); });
  }
  out += ">\n";
  for (const Term operand : operands) write_element(operand, depth + 1, out);
  out.append(2 * depth, ' ').append("</").append(name).append(">\n");
}

std::string element_of(Axiom axiom) {
  std::string out;
  write_element(axiom, 1, out);
  return out;
}

}  // namespace

void write_owl_xml(const Contents& contents, Sink& sink) {
  sink.write(
      concat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<Ontology", xml_attribute("xmlns", ns::owl)));
  if (!contents.iri.empty()) sink.write(xml_attribute("ontologyIRI", contents.iri));
  if (!contents.version_iri.empty()) sink.write(xml_attribute("versionIRI", contents.version_iri));
  sink.write(">\n");
  for (const auto& [name, iri] : contents.prefixes) {
    sink.write(concat("  <Prefix", xml_attribute("name", name), xml_attribute("IRI", iri), "/>\n"));
  }
  write_sorted(contents.axioms, element_of, sink);
  sink.write("</Ontology>\n");
}

}  // namespace surmise
