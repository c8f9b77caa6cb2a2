#include "owl/rdf/typing.hpp"

#include <algorithm>

#include "owl/text.hpp"

namespace surmise::rdf {
namespace {

constexpr unsigned logical_property = IsObjectProperty | IsDataProperty;

constexpr std::array<std::pair<Type, Kind>, 6> entity_types{{
    {IsClass, Kind::Class},
    {IsDatatype, Kind::Datatype},
    {IsObjectProperty, Kind::ObjectProperty},
    {IsDataProperty, Kind::DataProperty},
    {IsAnnotationProperty, Kind::AnnotationProperty},
    {IsIndividual, Kind::NamedIndividual},
}};

// Files use these vocabularies for annotations without declaring them.
bool is_metadata(std::string_view iri) {
  constexpr std::array<std::string_view, 7> spaces{"www.w3.org/",
                                                   "purl.org/dc/",
                                                   "purl.org/vocab/",
                                                   "xmlns.com/",
                                                   "schema.org/",
                                                   "creativecommons.org/",
                                                   "www.geneontology.org/formats/"};
  iri.remove_prefix(std::min(iri.find("//") + 2, iri.size()));
  return std::any_of(spaces.begin(), spaces.end(),
                     [&](std::string_view space) { return iri.starts_with(space); });
}

// Gives `type` to all that the links lead to from nodes that have it, where `accepts` agrees.
template <typename Accepts>
void spread(std::vector<std::uint16_t>& types, std::vector<std::pair<Node, Node>>& links, Type type,
            Accepts accepts) {
  std::sort(links.begin(), links.end());
  std::vector<Node> open;
  for (const auto& [from, to] : links) {
    if ((types[from] & type) != 0 && (open.empty() || open.back() != from)) open.push_back(from);
  }
  while (!open.empty()) {
    const Node from = open.back();
    open.pop_back();
    for (auto link = std::lower_bound(links.begin(), links.end(), std::pair(from, Node{0}));
         link != links.end() && link->first == from; ++link) {
      if ((types[link->second] & type) != 0 || !accepts(link->second)) continue;
      types[link->second] |= type;
      open.push_back(link->second);
    }
  }
}

}  // namespace

Typing::Typing(Graph& graph, Builder& builder)
    : graph_(graph), builder_(builder), types_(graph.node_count()) {
  for (const Triple& triple : graph_.triples()) {
    if (triple.predicate == rdf("type")) types_[triple.subject] |= declared_by(triple.object).value_or(0);
  }
  for (Node node = 1; node < types_.size(); ++node) {
    if (!graph_.is_iri(node)) continue;
    if (is_built_in_datatype(graph_.text(node))) types_[node] = IsDatatype;
    if (!is_built_in(graph_.text(node))) declare_entities(node);
  }
  for (const Node node : {owl("topObjectProperty"), owl("bottomObjectProperty")})
    types_[node] |= IsObjectProperty;
  for (const Node node : {owl("topDataProperty"), owl("bottomDataProperty")}) types_[node] |= IsDataProperty;
  for (const Node node :
       {rdfs("label"), rdfs("comment"), rdfs("seeAlso"), rdfs("isDefinedBy"), owl("versionInfo"),
        owl("deprecated"), owl("priorVersion"), owl("backwardCompatibleWith"), owl("incompatibleWith")}) {
    types_[node] |= IsAnnotationProperty;
  }
}

std::optional<unsigned> Typing::declared_by(Node type) const {
  switch (type) {
    case owl("Class"):
    case rdfs("Class"):
    case owl("Restriction"):
    case owl("SelfRestriction"):
    case owl("DeprecatedClass"): return IsClass;
    case rdfs("Datatype"):
    case owl("DataRange"): return IsDatatype;
    case owl("ObjectProperty"):
    case owl("ReflexiveProperty"):
    case owl("IrreflexiveProperty"):
    case owl("SymmetricProperty"):
    case owl("AsymmetricProperty"):
    case owl("TransitiveProperty"):
    case owl("InverseFunctionalProperty"): return IsObjectProperty;
    case owl("DatatypeProperty"): return IsDataProperty;
    case owl("AnnotationProperty"):
    case owl("OntologyProperty"): return IsAnnotationProperty;
    case owl("NamedIndividual"): return IsIndividual;
    case owl("Ontology"): return IsOntology;
    case rdf("Property"): return IsPlainProperty;
    case owl("Axiom"):
    case owl("Annotation"):
    case owl("AllDifferent"):
    case owl("AllDisjointClasses"):
    case owl("AllDisjointProperties"):
    case owl("NegativePropertyAssertion"): return IsAxiom;
    case owl("FunctionalProperty"):
    case owl("DeprecatedProperty"):
    case rdf("List"): return 0;
    default:
      return graph_.text(type).starts_with(ns::swrl) ? std::optional<unsigned>(IsRulePart) : std::nullopt;
  }
}

void Typing::declare_entities(Node node) {
  for (const auto& [type, kind] : entity_types) {
    if (is(node, type)) builder_.entity(kind, graph_.text(node));
  }
}

void Typing::infer(bool has_background) {
  if (has_background) learn_from_builder();
  infer_data_ranges();
  for (const Triple& triple : graph_.triples()) infer_from_structure(triple);
  spread_through_hierarchy();
  for (const Triple& triple : graph_.triples()) {
    if (triple.predicate == rdfs("range"))
      guess(triple.subject, is(triple.object, IsDatatype) ? IsDataProperty : IsObjectProperty);
  }
  spread_through_hierarchy();
  infer_from_assertions();
  spread_through_hierarchy();
}

void Typing::learn_from_builder() {
  for (Node node = last_word + 1; node < types_.size(); ++node) {
    if (!graph_.is_iri(node)) continue;
    for (const auto& [type, kind] : entity_types) {
      if (!is(node, type) && builder_.knows(kind, graph_.text(node))) types_[node] |= type;
    }
  }
}

// What is built from or equal to a data range is one.
void Typing::infer_data_ranges() {
  std::vector<std::pair<Node, Node>> links;
  for (const auto& [subject, predicate, object, used] : graph_.triples()) {
    if (predicate == owl("onDatatype") || predicate == owl("datatypeComplementOf") ||
        (predicate == owl("oneOf") && graph_.is_literal(graph_.find(object, rdf("first"))))) {
      types_[subject] |= IsDatatype;
    } else if (predicate == owl("unionOf") || predicate == owl("intersectionOf")) {
      links.emplace_back(graph_.find(object, rdf("first")), subject);
    } else if (predicate == owl("equivalentClass")) {
      links.emplace_back(object, subject);
    }
  }
  spread(types_, links, IsDatatype, [&](Node node) { return !is(node, IsClass) || graph_.is_blank(node); });
}

void Typing::infer_from_structure(const Triple& triple) {
  switch (triple.predicate) {
    case rdf("type"):
      if (!declared_by(triple.object)) types_[triple.subject] |= IsIndividual;
      break;
    case owl("inverseOf"):
      types_[triple.subject] |= IsObjectProperty;
      types_[triple.object] |= IsObjectProperty;
      break;
    case owl("propertyChainAxiom"): {
      std::vector<Node> links{triple.subject};
      graph_.take_list(triple.object, links);
      for (const Node link : links) types_[link] |= IsObjectProperty;
      break;
    }
    case owl("onProperty"): infer_from_restriction(triple.subject, triple.object); break;
    case owl("sourceIndividual"): types_[triple.subject] |= IsAxiom; break;
    default: break;
  }
}

void Typing::infer_from_restriction(Node restriction, Node property) {
  if (is(property, logical_property)) return;
  for (const Node predicate :
       {owl("someValuesFrom"), owl("allValuesFrom"), owl("hasValue"), owl("onClass"), owl("onDataRange")}) {
    const Node filler = graph_.find(restriction, predicate);
    if (filler == 0) continue;
    types_[property] |=
        graph_.is_literal(filler) || is(filler, IsDatatype) ? IsDataProperty : IsObjectProperty;
  }
}

bool Typing::is_untyped(Node property) const {
  return !is(property, logical_property | IsAnnotationProperty);
}

void Typing::guess(Node property, unsigned type) {
  if (is_untyped(property)) types_[property] |= type;
}

// The last resort. An undeclared property takes part in the logic if an axiom is about it, or if all that it
// links are individuals; it is a data property if it has a literal value.
void Typing::infer_from_assertions() {
  enum Use : std::uint8_t { InAxiom = 1, WithLiteral = 2, BetweenIndividuals = 4, Otherwise = 8 };
  std::vector<std::uint8_t> uses(types_.size());
  for (const auto& [subject, predicate, object, used] : graph_.triples()) {
    if (predicate == owl("onProperty") || predicate == owl("assertionProperty")) {
      uses[object] |= InAxiom;
    } else if (predicate == owl("propertyDisjointWith") ||
               (predicate == rdf("type") && object == owl("FunctionalProperty"))) {
      uses[subject] |= InAxiom;
    } else if (predicate == rdfs("domain") || predicate == rdfs("subPropertyOf") ||
               predicate == owl("equivalentProperty")) {
      const bool is_annotation = is(subject, IsPlainProperty) || is(object, IsAnnotationProperty) ||
                                 is_metadata(graph_.text(subject)) ||
                                 (predicate != rdfs("domain") && is_metadata(graph_.text(object)));
      uses[subject] |= is_annotation ? Otherwise : InAxiom;
    } else if (graph_.is_literal(object)) {
      uses[predicate] |= WithLiteral;
    } else {
      const bool about_terms = is(subject, ~unsigned{IsIndividual}) || is(object, ~unsigned{IsIndividual});
      uses[predicate] |=
          about_terms ? Otherwise
                      : (is(subject, IsIndividual) && is(object, IsIndividual) ? BetweenIndividuals : 0);
    }
  }
  for (Node node = last_word + 1; node < types_.size(); ++node) {
    if ((uses[node] & InAxiom) != 0) {
      guess(node, (uses[node] & WithLiteral) != 0 ? IsDataProperty : IsObjectProperty);
    } else if (uses[node] == BetweenIndividuals && !is(node, IsPlainProperty) &&
               !is_metadata(graph_.text(node))) {
      guess(node, IsObjectProperty);
    }
  }
}

void Typing::spread_through_hierarchy() {
  std::vector<std::pair<Node, Node>> links;
  for (const auto& [subject, predicate, object, used] : graph_.triples()) {
    if (predicate == rdfs("subPropertyOf") || predicate == owl("equivalentProperty") ||
        predicate == owl("propertyDisjointWith")) {
      links.emplace_back(subject, object);
      links.emplace_back(object, subject);
    }
  }
  for (const Type type : {IsObjectProperty, IsDataProperty}) {
    spread(types_, links, type, [&](Node node) { return is_untyped(node); });
  }
}

}  // namespace surmise::rdf
