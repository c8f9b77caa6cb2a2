#include "owl/rdf/mapping.hpp"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <iterator>

#include "owl/rdf/expressions.hpp"
#include "owl/text.hpp"

namespace surmise::rdf {
namespace {

// An annotated axiom stands even if only its reification is given.
void add_reified_triples(Graph& graph) {
  std::vector<Triple> missing;
  for (const Triple& triple : graph.triples()) {
    if (triple.predicate != rdf("type") || triple.object != owl("Axiom")) continue;
    const auto part = [&](Node current, Node old) {
      const Node found = graph.find(triple.subject, current);
      return found != 0 ? found : graph.find(triple.subject, old);
    };
    const Triple stated{part(owl("annotatedSource"), rdf("subject")),
                        part(owl("annotatedProperty"), rdf("predicate")),
                        part(owl("annotatedTarget"), rdf("object"))};
    if (stated.subject != 0 && graph.is_iri(stated.predicate) && stated.object != 0)
      missing.push_back(stated);
  }
  if (missing.empty()) return;
  for (const Triple& triple : missing) graph.add(triple.subject, triple.predicate, triple.object);
  graph.index();
}

// Of several headers, the document's own is the first that no other refers to.
void identify(Graph& graph, Builder& builder) {
  std::vector<Node> headers;
  absl::flat_hash_set<Node> mentioned;
  for (const Triple& triple : graph.triples()) {
    if (triple.predicate != rdf("type") || triple.object != owl("Ontology")) continue;
    headers.push_back(triple.subject);
    for (const Triple& other : graph.about(triple.subject)) {
      if (other.object != triple.subject) mentioned.insert(other.object);
    }
  }
  const auto own =
      std::find_if(headers.begin(), headers.end(), [&](Node node) { return !mentioned.contains(node); });
  const Node header = own != headers.end() ? *own : (headers.empty() ? 0 : headers[0]);
  builder.identify(graph.is_iri(header) ? graph.text(header) : "",
                   graph.text(graph.find(header, owl("versionIRI"))));
}

class Mapper {
 public:
  Mapper(Graph& graph, const Document& document, Builder& builder)
      : graph_(graph),
        builder_(builder),
        typing_(graph, builder),
        expressions_(graph, typing_, document, builder) {}

  // `inverses` are the owl:inverseOf triples in the order of the document, which the builder heeds.
  void map(const std::vector<Triple>& inverses) {
    bool has_background = builder_.has_background();
    for (Triple& triple : graph_.triples()) {
      if (triple.predicate != owl("imports")) continue;
      builder_.import(trim(graph_.text(triple.object)));
      triple.used = has_background = true;
    }
    typing_.infer(has_background);
    for (const Triple& triple : inverses) structure(triple);
    // Structure comes first: it uses triples, such as facets, that would otherwise pass for assertions.
    for (Triple& triple : graph_.triples()) {
      if (is_structure(triple.predicate) && structure(triple)) triple.used = true;
    }
    for (Triple& triple : graph_.triples()) {
      if (!triple.used && !is_structure(triple.predicate) && assertion(triple)) triple.used = true;
    }
    for (const auto& [subject, predicate, object, used] : graph_.triples()) {
      if (used || typing_.is(subject, IsRulePart)) continue;
      builder_.not_understood(
          concat(graph_.show(subject), " ", graph_.show(predicate), " ", graph_.show(object)));
    }
  }

 private:
  [[nodiscard]] bool is_structure(Node predicate) const {
    return predicate <= last_word &&
           !typing_.is(predicate, IsAnnotationProperty | IsObjectProperty | IsDataProperty) &&
           (predicate < rdf("subject") || predicate > rdf("object"));
  }

  bool add_terms(Kind kind, const Terms& operands) {
    if (!is_complete(kind, operands)) return false;
    builder_.add(kind, operands);
    return true;
  }

  bool add(Kind kind, std::initializer_list<Node> nodes) {
    Terms operands;
    for (const Node node : nodes)
      operands.push_back(expressions_.operand(node, shape(kind).at(operands.size())));
    return add_terms(kind, operands);
  }

  // The operands are the subject, if there is one, and the members of the list.
  bool add_with_list(Kind kind, Node subject, Node list) {
    Terms operands = expressions_.list(list, shape(kind).repeated);
    if (subject != 0) operands.insert(operands.begin(), expressions_.operand(subject, shape(kind).at(0)));
    return add_terms(kind, operands);
  }

  bool structure(const Triple& triple) {
    const auto [subject, predicate, object, used] = triple;
    switch (predicate) {
      case rdf("type"): return type(subject, object);
      case rdfs("subClassOf"): return add(Kind::SubClassOf, {subject, object});
      case owl("equivalentClass"):
        return add(typing_.is(subject, IsDatatype) ? Kind::DatatypeDefinition : Kind::EquivalentClasses,
                   {subject, object});
      case owl("disjointWith"): return add(Kind::DisjointClasses, {subject, object});
      case owl("disjointUnionOf"): return add_with_list(Kind::DisjointUnion, subject, object);
      case owl("hasKey"): return add_with_list(Kind::HasKey, subject, object);
      case owl("intersectionOf"):
      case owl("unionOf"):
      case owl("complementOf"):
      case owl("datatypeComplementOf"):
      case owl("oneOf"): return graph_.is_iri(subject) ? definition(triple) : loose_expression(subject);
      case owl("onProperty"):
      case owl("onDatatype"): return loose_expression(subject);
      case owl("sameAs"): return add(Kind::SameIndividual, {subject, object});
      case owl("differentFrom"): return add(Kind::DifferentIndividuals, {subject, object});
      case owl("sourceIndividual"): return negative_assertion(subject, object);
      case owl("members"):
      case owl("distinctMembers"): return members(triple);
      case owl("annotatedSource"):
      case owl("annotatedProperty"):
      case owl("annotatedTarget"):
      case owl("versionIRI"): return true;
      default: return property_axiom(triple);
    }
  }

  bool property_axiom(const Triple& triple) {
    using enum Kind;
    const auto [subject, predicate, object, used] = triple;
    const auto by_type = [&](Kind for_object, Kind for_data, std::optional<Kind> for_annotation) {
      const auto kind = kind_by_type(triple, for_object, for_data, for_annotation);
      return kind && add(*kind, {triple.subject, triple.object});
    };
    switch (predicate) {
      case rdfs("subPropertyOf"):
        return by_type(SubObjectPropertyOf, SubDataPropertyOf, SubAnnotationPropertyOf);
      case rdfs("domain"): return by_type(ObjectPropertyDomain, DataPropertyDomain, AnnotationPropertyDomain);
      case rdfs("range"): return by_type(ObjectPropertyRange, DataPropertyRange, AnnotationPropertyRange);
      case owl("equivalentProperty"):
        return by_type(EquivalentObjectProperties, EquivalentDataProperties, {});
      case owl("propertyDisjointWith"): return by_type(DisjointObjectProperties, DisjointDataProperties, {});
      case owl("inverseOf"):
        return graph_.is_blank(subject) ? graph_.is_iri(object)
                                        : add(InverseObjectProperties, {subject, object});
      case owl("propertyChainAxiom"): {
        const Terms links = expressions_.list(object, Sort::AnyRole);
        return is_complete(ObjectPropertyChain, links) &&
               add_terms(SubObjectPropertyOf, {Term::make(ObjectPropertyChain, links),
                                               expressions_.operand(subject, Sort::AnyRole)});
      }
      default: return false;
    }
  }

  [[nodiscard]] std::optional<Kind> kind_by_type(const Triple& triple, Kind for_object, Kind for_data,
                                                 std::optional<Kind> for_annotation) const {
    const bool links_properties = triple.predicate != rdfs("domain") && triple.predicate != rdfs("range");
    const auto is = [&](unsigned type) {
      return typing_.is(triple.subject, type) && (!links_properties || typing_.is(triple.object, type));
    };
    // Of a property that is an annotation property as well, only a declared class or datatype is a logical
    // range.
    if (triple.predicate == rdfs("range") && is(IsAnnotationProperty) && graph_.is_iri(triple.object) &&
        !typing_.is(triple.object, IsClass | IsDatatype)) {
      return for_annotation;
    }
    if (is(IsDataProperty) && (!is(IsObjectProperty) || typing_.is(triple.object, IsDatatype)))
      return for_data;
    if (is(IsObjectProperty)) return for_object;
    const bool clash = links_properties && is(IsObjectProperty | IsDataProperty);
    return clash ? std::nullopt : for_annotation;
  }

  bool type(Node subject, Node object) {
    switch (object) {
      case owl("FunctionalProperty"): {
        const bool of_data =
            typing_.is(subject, IsDataProperty) && add(Kind::FunctionalDataProperty, {subject});
        return (typing_.is(subject, IsObjectProperty) && add(Kind::FunctionalObjectProperty, {subject})) ||
               of_data;
      }
      case owl("InverseFunctionalProperty"): return add(Kind::InverseFunctionalObjectProperty, {subject});
      case owl("ReflexiveProperty"): return add(Kind::ReflexiveObjectProperty, {subject});
      case owl("IrreflexiveProperty"): return add(Kind::IrreflexiveObjectProperty, {subject});
      case owl("SymmetricProperty"): return add(Kind::SymmetricObjectProperty, {subject});
      case owl("AsymmetricProperty"): return add(Kind::AsymmetricObjectProperty, {subject});
      case owl("TransitiveProperty"): return add(Kind::TransitiveObjectProperty, {subject});
      case word(ns::swrl, "Imp"): return rule(subject);
      default: return typing_.declared_by(object) || add(Kind::ClassAssertion, {object, subject});
    }
  }

  // OWL 1 let a named class carry its own definition.
  bool definition(const Triple& triple) {
    const bool is_data = typing_.is(triple.subject, IsDatatype);
    return add_terms(is_data ? Kind::DatatypeDefinition : Kind::EquivalentClasses,
                     {expressions_.operand(triple.subject, is_data ? Sort::Datatype : Sort::Class),
                      expressions_.boolean(triple.predicate, triple.object, is_data)});
  }

  // An expression that no axiom uses says nothing, so nothing is lost. Building it marks its triples.
  bool loose_expression(Node node) {
    if (graph_.is_blank(node))
      expressions_.operand(node, typing_.is(node, IsDatatype) ? Sort::Range : Sort::Expression);
    return false;
  }

  bool negative_assertion(Node node, Node source) {
    const Node property = graph_.take(node, owl("assertionProperty"));
    const Node value = graph_.take(node, owl("targetValue"));
    if (value != 0) return add(Kind::NegativeDataPropertyAssertion, {property, source, value});
    return add(Kind::NegativeObjectPropertyAssertion,
               {property, source, graph_.take(node, owl("targetIndividual"))});
  }

  bool members(const Triple& triple) {
    if (graph_.has_type(triple.subject, owl("AllDisjointClasses")))
      return add_with_list(Kind::DisjointClasses, 0, triple.object);
    if (graph_.has_type(triple.subject, owl("AllDisjointProperties"))) {
      const bool is_data = typing_.is(graph_.find(triple.object, rdf("first")), IsDataProperty);
      return add_with_list(is_data ? Kind::DisjointDataProperties : Kind::DisjointObjectProperties, 0,
                           triple.object);
    }
    const bool differ =
        triple.predicate == owl("distinctMembers") || graph_.has_type(triple.subject, owl("AllDifferent"));
    return differ && add_with_list(Kind::DifferentIndividuals, 0, triple.object);
  }

  // Only tells one rule from another: the names in it, in the order of its lists.
  bool rule(Node root) {
    std::string text(graph_.is_iri(root) ? short_name(graph_.text(root)) : "");
    absl::flat_hash_set<Node> seen{root};
    for (std::vector<Node> open{root}; !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (Triple& triple : graph_.about(node)) {
        const bool is_link = triple.predicate == rdf("first") || triple.predicate == rdf("rest");
        if (!is_link && !graph_.text(triple.predicate).starts_with(ns::swrl)) continue;
        triple.used = true;
        if (!graph_.is_blank(triple.object)) text.append(" ").append(short_name(graph_.text(triple.object)));
        if (seen.insert(triple.object).second) open.push_back(triple.object);
      }
    }
    builder_.add_rule(trim(text));
    return true;
  }

  bool assertion(const Triple& triple) {
    const auto [subject, predicate, object, used] = triple;
    const bool has_literal = graph_.is_literal(object);
    if (typing_.is(subject, IsRulePart) && graph_.text(predicate).starts_with(ns::swrl)) return true;
    const bool is_logical = typing_.is(predicate, has_literal ? IsDataProperty : IsObjectProperty);
    if (typing_.is(subject, IsAxiom | IsRulePart) || (typing_.is(subject, IsOntology) && !is_logical)) {
      builder_.leave_out_annotation();
      return true;
    }
    if (is_logical) {
      const bool added = add(has_literal ? Kind::DataPropertyAssertion : Kind::ObjectPropertyAssertion,
                             {predicate, subject, object});
      if (!is_label_property(graph_.text(predicate))) return added;
    }
    const bool is_declared = typing_.is(predicate, IsAnnotationProperty);
    if (!is_declared && (typing_.is(predicate, IsObjectProperty | IsDataProperty) ||
                         graph_.text(predicate).starts_with(ns::owl))) {
      if (!is_label_property(graph_.text(predicate))) return false;
    }
    return !builder_.keeps(graph_.text(predicate)) ||
           add(Kind::AnnotationAssertion, {predicate, subject, object});
  }

  Graph& graph_;
  Builder& builder_;
  Typing typing_;
  Expressions expressions_;
};

}  // namespace

void map_to_owl(Graph& graph, const Document& document, Builder& builder) {
  std::vector<Triple> inverses;
  std::copy_if(graph.triples().begin(), graph.triples().end(), std::back_inserter(inverses),
               [](const Triple& triple) { return triple.predicate == owl("inverseOf"); });
  graph.index();
  identify(graph, builder);
  add_reified_triples(graph);
  Mapper(graph, document, builder).map(inverses);
}

}  // namespace surmise::rdf
