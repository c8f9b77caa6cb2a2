// The W3C mapping to RDF graphs, as RDF/XML with one element for each subject.
#include <expat.h>

#include <algorithm>
#include <memory>
#include <optional>

#include "logic/ranges.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write/writers.hpp"

namespace surmise {
namespace {

// The predicate of the triple that stands for the construct, or the type that it gives its subject.
std::string_view word_for(Kind kind) {
  using enum Kind;
  switch (kind) {
    case Class: return "Class";
    case ObjectProperty: return "ObjectProperty";
    case DataProperty: return "DatatypeProperty";
    case AnnotationProperty: return "AnnotationProperty";
    case NamedIndividual: return "NamedIndividual";
    case ObjectInverseOf:
    case InverseObjectProperties: return "owl:inverseOf";
    case ObjectIntersectionOf:
    case DataIntersectionOf: return "owl:intersectionOf";
    case ObjectUnionOf:
    case DataUnionOf: return "owl:unionOf";
    case ObjectComplementOf: return "owl:complementOf";
    case DataComplementOf: return "owl:datatypeComplementOf";
    case ObjectOneOf:
    case DataOneOf: return "owl:oneOf";
    case ObjectSomeValuesFrom:
    case DataSomeValuesFrom: return "owl:someValuesFrom";
    case ObjectAllValuesFrom:
    case DataAllValuesFrom: return "owl:allValuesFrom";
    case ObjectHasValue:
    case DataHasValue: return "owl:hasValue";
    case ObjectMinCardinality:
    case DataMinCardinality: return "min";
    case ObjectMaxCardinality:
    case DataMaxCardinality: return "max";
    case SubClassOf: return "rdfs:subClassOf";
    case EquivalentClasses:
    case DatatypeDefinition: return "owl:equivalentClass";
    case DisjointClasses: return "owl:disjointWith";
    case DisjointUnion: return "owl:disjointUnionOf";
    case HasKey: return "owl:hasKey";
    case SubObjectPropertyOf:
    case SubDataPropertyOf:
    case SubAnnotationPropertyOf: return "rdfs:subPropertyOf";
    case EquivalentObjectProperties:
    case EquivalentDataProperties: return "owl:equivalentProperty";
    case DisjointObjectProperties:
    case DisjointDataProperties: return "owl:propertyDisjointWith";
    case ObjectPropertyDomain:
    case DataPropertyDomain:
    case AnnotationPropertyDomain: return "rdfs:domain";
    case ObjectPropertyRange:
    case DataPropertyRange:
    case AnnotationPropertyRange: return "rdfs:range";
    case FunctionalObjectProperty:
    case FunctionalDataProperty: return "FunctionalProperty";
    case InverseFunctionalObjectProperty: return "InverseFunctionalProperty";
    case ReflexiveObjectProperty: return "ReflexiveProperty";
    case IrreflexiveObjectProperty: return "IrreflexiveProperty";
    case SymmetricObjectProperty: return "SymmetricProperty";
    case AsymmetricObjectProperty: return "AsymmetricProperty";
    case TransitiveObjectProperty: return "TransitiveProperty";
    case SameIndividual: return "owl:sameAs";
    case DifferentIndividuals: return "owl:differentFrom";
    default: return {};
  }
}

std::string element(std::string_view name, std::string_view attributes, std::string_view content) {
  return content.empty() ? concat("<", name, attributes, "/>")
                         : concat("<", name, attributes, ">", content, "</", name, ">");
}

std::string reference(std::string_view attribute, Term atom) {
  return xml_attribute(atom.is(Kind::AnonymousIndividual) ? "rdf:nodeID" : attribute, atom.text());
}

std::string type_property(std::string_view space, std::string_view name) {
  return element("rdf:type", xml_attribute("rdf:resource", concat(space, name)), "");
}

std::string node(Term term);

std::string property(std::string_view name, Term object, const std::string& declaration = "") {
  if (is_atom(object.kind())) return element(name, declaration + reference("rdf:resource", object), "");
  if (!object.is(Kind::Literal)) return element(name, declaration, node(object));
  std::string type = object[1].text() == xsd_string ? "" : xml_attribute("rdf:datatype", object[1].text());
  if (!object[2].text().empty()) type = xml_attribute("xml:lang", object[2].text());
  return element(name, declaration + type, xml_escaped(object[0].text()));
}

// XML allows only some of the characters beyond ASCII in a name, and its parser knows which.
bool is_element_name(std::string_view name) {
  if (ranges::all_of(name, is_ascii)) return true;
  const std::string document = concat("<", name, "/>");
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate("UTF-8"),
                                                                            XML_ParserFree);
  return parser &&
         XML_Parse(parser.get(), document.data(), static_cast<int>(document.size()), 1) == XML_STATUS_OK;
}

std::size_t start_of_name(std::string_view iri, bool ascii_only) {
  const auto may_be_in_name = [&](char c) {
    return is_language_character(c) || c == '_' || c == '.' || (!ascii_only && !is_ascii(c));
  };
  std::size_t start = iri.size();
  while (start > 1 && may_be_in_name(iri[start - 1])) --start;
  while (start < iri.size() && !is_letter(iri[start]) && iri[start] != '_') ++start;
  return start;
}

// Nothing if no end of the IRI can be the name of an XML element.
std::optional<std::string> property_by_iri(std::string_view iri, Term object) {
  std::size_t start = start_of_name(iri, false);
  if (!is_element_name(iri.substr(start))) start = start_of_name(iri, true);
  if (start == iri.size()) return std::nullopt;
  if (iri.substr(0, start) == ns::rdfs) return property(concat("rdfs:", iri.substr(start)), object);
  return property(concat("p:", iri.substr(start)), object, xml_attribute("xmlns:p", iri.substr(0, start)));
}

std::string list_property(std::string_view name, std::span<const Term> members) {
  std::string content;
  if (members.empty() || !members[0].is(Kind::Literal)) {
    for (const Term member : members) content += node(member);
    return element(name, " rdf:parseType=\"Collection\"", content);
  }
  // A collection cannot hold literals, so their cells are spelt out.
  for (std::size_t i = 0; i < members.size(); ++i) {
    content +=
        concat(i == 0 ? "" : "<rdf:rest rdf:parseType=\"Resource\">", property("rdf:first", members[i]));
  }
  content += element("rdf:rest", xml_attribute("rdf:resource", concat(ns::rdf, "nil")), "");
  for (std::size_t i = 1; i < members.size(); ++i) content += "</rdf:rest>";
  return element(name, " rdf:parseType=\"Resource\"", content);
}

std::string cardinality(Term term) {
  const Term count = literal(term[0].text(), concat(ns::xsd, "nonNegativeInteger"));
  const std::string_view bound = word_for(term.kind());
  const std::string on_property = property("owl:onProperty", term[1]);
  if (term[2] == Term::thing() || term[2].text() == rdfs_literal) {
    return on_property + property(concat("owl:", bound, bound.empty() ? "c" : "C", "ardinality"), count);
  }
  return on_property +
         property(concat("owl:", bound, bound.empty() ? "q" : "Q", "ualifiedCardinality"), count) +
         property(is_data_restriction(term.kind()) ? "owl:onDataRange" : "owl:onClass", term[2]);
}

std::string_view node_name(Term term) {
  if (is_atom(term.kind()) || term.is(Kind::ObjectInverseOf) || term.is(Kind::Facet))
    return "rdf:Description";
  if (term.kind() < Kind::ObjectIntersectionOf) return "rdfs:Datatype";
  return term.kind() <= Kind::ObjectOneOf ? "owl:Class" : "owl:Restriction";
}

// The properties that define the blank node of an expression.
std::string definition(Term term) {
  if (term.is(Kind::Facet)) return property_by_iri(term[0].text(), term[1]).value_or("");
  if (term.is(Kind::DatatypeRestriction)) {
    return property("owl:onDatatype", term[0]) +
           list_property("owl:withRestrictions", term.operands().subspan(1));
  }
  if (term.is(Kind::ObjectHasSelf)) {
    return property("owl:onProperty", term[0]) +
           property("owl:hasSelf", literal("true", concat(ns::xsd, "boolean")));
  }
  if (term[0].is(Kind::Number)) return cardinality(term);
  const std::string_view word = word_for(term.kind());
  if (first_set_operand(term.kind())) return list_property(word, written_operands(term));
  return term.operands().size() == 1 ? property(word, term[0])
                                     : property("owl:onProperty", term[0]) + property(word, term[1]);
}

std::string node(Term term) {
  return is_atom(term.kind()) ? element(node_name(term), reference("rdf:about", term), "")
                              : element(node_name(term), "", definition(term));
}

class RdfXmlWriter {
 public:
  explicit RdfXmlWriter(Sink& sink) : sink_(sink) {}

  void add(Axiom axiom) {
    using enum Kind;
    const std::string_view word = word_for(axiom.kind());
    switch (axiom.kind()) {
      case Declaration:
        return about(axiom[0], axiom[0].is(Datatype) ? type_property(ns::rdfs, "Datatype")
                                                     : type_property(ns::owl, word_for(axiom[0].kind())));
      case ClassAssertion: return about(axiom[1], property("rdf:type", axiom[0]));
      case ObjectPropertyAssertion:
      case DataPropertyAssertion:
      case AnnotationAssertion: return assertion(axiom);
      case NegativeObjectPropertyAssertion:
      case NegativeDataPropertyAssertion:
        return alone(
            "owl:NegativePropertyAssertion",
            property("owl:sourceIndividual", axiom[1]) + property("owl:assertionProperty", axiom[0]) +
                property(axiom[2].is(Literal) ? "owl:targetValue" : "owl:targetIndividual", axiom[2]));
      case DisjointUnion:
      case HasKey: return about(axiom[0], list_property(word, axiom.operands().subspan(1)));
      default: break;
    }
    if (first_set_operand(axiom.kind())) return set_axiom(axiom);
    if (axiom.operands().size() == 1) return about(axiom[0], type_property(ns::owl, word));
    if (axiom[0].is(ObjectPropertyChain))
      return about(axiom[1], list_property("owl:propertyChainAxiom", axiom[0].operands()));
    // A blank node with owl:inverseOf is an inverse property, not an axiom.
    if (axiom.is(InverseObjectProperties) && axiom[0].is(ObjectInverseOf)) {
      return about(axiom[0][0], property(word_for(EquivalentObjectProperties), axiom[1]));
    }
    about(axiom[0], property(word, axiom[1]));
  }

  void write() {
    ranges::sort(named_);
    for (std::size_t i = 0; i < named_.size(); ++i) {
      const auto& [subject, content] = named_[i];
      if (i == 0 || named_[i - 1].first != subject) sink_.write(concat("  <rdf:Description", subject, ">\n"));
      sink_.write(concat("    ", content, "\n"));
      if (i + 1 == named_.size() || named_[i + 1].first != subject) sink_.write("  </rdf:Description>\n");
    }
    ranges::sort(blank_);
    for (const std::string& text : blank_) sink_.write(concat("  ", text, "\n"));
  }

 private:
  void alone(std::string_view name, const std::string& content) {
    blank_.push_back(element(name, "", content));
  }

  void about(Term subject, std::string content) {
    if (!is_atom(subject.kind())) return alone(node_name(subject), definition(subject) + content);
    named_.emplace_back(reference("rdf:about", subject), std::move(content));
  }

  void assertion(Axiom axiom) {
    const bool swapped = axiom[0].is(Kind::ObjectInverseOf);
    auto content = property_by_iri((swapped ? axiom[0][0] : axiom[0]).text(), axiom[swapped ? 1 : 2]);
    if (!content) return sink_.leave_out("assertions with a property whose IRI RDF/XML cannot spell");
    about(axiom[swapped ? 2 : 1], std::move(*content));
  }

  void set_axiom(Axiom axiom) {
    Terms members = written_operands(axiom);
    std::stable_partition(members.begin(), members.end(), [](Term member) { return is_atom(member.kind()); });
    if (members.size() != 2 && keyword(axiom.kind()).starts_with("Di")) {
      const std::string_view disjoint =
          axiom.is(Kind::DisjointClasses) ? "owl:AllDisjointClasses" : "owl:AllDisjointProperties";
      return alone(axiom.is(Kind::DifferentIndividuals) ? "owl:AllDifferent" : disjoint,
                   list_property("owl:members", members));
    }
    for (const Term other : std::span(members).subspan(1))
      about(members[0], property(word_for(axiom.kind()), other));
  }

  Sink& sink_;
  std::vector<std::pair<std::string, std::string>> named_;  // the attribute of the subject, and a property
  std::vector<std::string> blank_;
};

}  // namespace

void write_rdf_xml(const Contents& contents, Sink& sink) {
  sink.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
  for (const auto& [name, iri] : contents.prefixes) {
    if (!name.starts_with("xml") && iri != ns::xml)
      sink.write("\n   " + xml_attribute(name.empty() ? "xmlns" : "xmlns:" + name, iri));
  }
  const std::string version =
      contents.version_iri.empty()
          ? ""
          : element("owl:versionIRI", xml_attribute("rdf:resource", contents.version_iri), "");
  sink.write(concat(
      ">\n  ",
      element("owl:Ontology", contents.iri.empty() ? "" : xml_attribute("rdf:about", contents.iri), version),
      "\n"));
  RdfXmlWriter writer(sink);
  for (const Axiom axiom : contents.axioms) writer.add(axiom);
  writer.write();
  sink.write("</rdf:RDF>\n");
}

}  // namespace surmise
