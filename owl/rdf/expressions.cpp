#include "owl/rdf/expressions.hpp"

#include <algorithm>

#include "owl/limits.hpp"
#include "owl/text.hpp"

namespace surmise::rdf {
namespace {

struct Form {
  Node predicate;
  Kind object;
  Kind data;
};

constexpr std::array<Form, 5> booleans{{
    {owl("intersectionOf"), Kind::ObjectIntersectionOf, Kind::DataIntersectionOf},
    {owl("unionOf"), Kind::ObjectUnionOf, Kind::DataUnionOf},
    {owl("oneOf"), Kind::ObjectOneOf, Kind::DataOneOf},
    {owl("complementOf"), Kind::ObjectComplementOf, Kind::DataComplementOf},
    {owl("datatypeComplementOf"), Kind::ObjectComplementOf, Kind::DataComplementOf},
}};

constexpr std::array<Form, 3> quantifiers{{
    {owl("someValuesFrom"), Kind::ObjectSomeValuesFrom, Kind::DataSomeValuesFrom},
    {owl("allValuesFrom"), Kind::ObjectAllValuesFrom, Kind::DataAllValuesFrom},
    {owl("hasValue"), Kind::ObjectHasValue, Kind::DataHasValue},
}};

constexpr std::array<Form, 6> cardinalities{{
    {owl("minQualifiedCardinality"), Kind::ObjectMinCardinality, Kind::DataMinCardinality},
    {owl("maxQualifiedCardinality"), Kind::ObjectMaxCardinality, Kind::DataMaxCardinality},
    {owl("qualifiedCardinality"), Kind::ObjectExactCardinality, Kind::DataExactCardinality},
    {owl("minCardinality"), Kind::ObjectMinCardinality, Kind::DataMinCardinality},
    {owl("cardinality"), Kind::ObjectExactCardinality, Kind::DataExactCardinality},
    {owl("maxCardinality"), Kind::ObjectMaxCardinality, Kind::DataMaxCardinality},
}};

Term make(Kind kind, const Terms& operands) {
  return is_complete(kind, operands) ? construct(kind, operands) : Term();
}

}  // namespace

bool is_complete(Kind kind, std::span<const Term> operands) {
  return operands.size() >= shape(kind).required &&
         std::find(operands.begin(), operands.end(), Term()) == operands.end();
}

Expressions::Expressions(Graph& graph, const Typing& typing, const Document& document, Builder& builder)
    : graph_(graph), typing_(typing), document_(document), builder_(builder), entities_(graph.node_count()) {}

Term Expressions::entity(Node node, Kind kind) {
  if (!graph_.is_iri(node)) return {};
  Term& known = entities_[node];
  if (!known || !known.is(kind)) known = builder_.entity(kind, graph_.text(node));
  return known;
}

Term Expressions::operand(Node node, Sort sort) {
  if (graph_.is_literal(node)) return fits(Kind::Literal, sort) ? graph_.literal_term(node) : Term();
  const bool is_blank = graph_.is_blank(node);
  if (is_blank && fits(Kind::AnonymousIndividual, sort))
    return builder_.anonymous(graph_.show(node).substr(2));
  switch (sort) {
    case Sort::Expression: return is_blank ? expression(node, false) : entity(node, Kind::Class);
    case Sort::Class: return entity(node, Kind::Class);
    case Sort::Range: return is_blank ? expression(node, true) : entity(node, Kind::Datatype);
    case Sort::Datatype: return entity(node, Kind::Datatype);
    case Sort::AnyRole:
    case Sort::RoleOrChain:
      if (!is_blank) return entity(node, Kind::ObjectProperty);
      return make(Kind::ObjectInverseOf, {entity(graph_.take(node, owl("inverseOf")), Kind::ObjectProperty)});
    case Sort::DataProperty: return entity(node, Kind::DataProperty);
    case Sort::KeyProperty:
      return operand(node, typing_.is(node, IsDataProperty) ? Sort::DataProperty : Sort::AnyRole);
    case Sort::AnyIndividual: return entity(node, Kind::NamedIndividual);
    case Sort::AnnotationProperty: return entity(node, Kind::AnnotationProperty);
    case Sort::Facet: return facet(node);
    default: return graph_.is_iri(node) && fits(Kind::Iri, sort) ? Builder::iri(graph_.text(node)) : Term();
  }
}

Terms Expressions::list(Node head, Sort sort) {
  std::vector<Node> nodes;
  if (!graph_.take_list(head, nodes)) return {Term()};
  Terms members;
  for (const Node node : nodes) {
    builder_.budget().check();
    members.push_back(operand(node, sort));
  }
  return members;
}

Term Expressions::expression(Node node, bool is_data) {
  if (const auto [place, is_new] = built_.try_emplace(node); !is_new) {
    const Term known = place->second;
    return known && fits(known.kind(), is_data ? Sort::Range : Sort::Expression) ? known : Term();
  }
  if (++depth_ > limits::nesting) document_.fail("an expression is " + limits::too_deep());
  const Term term = build(node, is_data);
  --depth_;
  if (term && term.height() > limits::nesting + 2) document_.fail("an expression is " + limits::too_deep());
  if (term && term.size() > limits::expression_size) {
    document_.fail(concat("an expression has more than ", std::to_string(limits::expression_size),
                          " parts, which is the limit"));
  }
  return built_[node] = term;
}

Term Expressions::build(Node node, bool is_data) {
  if (!is_data && graph_.find(node, owl("onProperty")) != 0) return restriction(node);
  if (is_data && graph_.find(node, owl("onDatatype")) != 0) {
    Terms operands = list(graph_.take(node, owl("withRestrictions")), Sort::Facet);
    operands.insert(operands.begin(), entity(graph_.take(node, owl("onDatatype")), Kind::Datatype));
    return make(Kind::DatatypeRestriction, operands);
  }
  for (const Form& form : booleans) {
    if (const Node object = graph_.take(node, form.predicate); object != 0)
      return boolean(form.predicate, object, is_data);
  }
  return {};
}

Term Expressions::boolean(Node predicate, Node object, bool is_data) {
  const Form& form = *std::find_if(booleans.begin(), booleans.end(),
                                   [&](const Form& one) { return one.predicate == predicate; });
  const Kind kind = is_data ? form.data : form.object;
  const Shape& wanted = shape(kind);
  return make(kind, wanted.repeated == Sort::None ? Terms{operand(object, wanted.at(0))}
                                                  : list(object, wanted.repeated));
}

Term Expressions::restriction(Node node) {
  const Node property = graph_.take(node, owl("onProperty"));
  const bool only_data = typing_.is(property, IsDataProperty) && !typing_.is(property, IsObjectProperty);
  for (const Form& form : quantifiers) {
    const Node filler = graph_.take(node, form.predicate);
    if (filler == 0) continue;
    const bool may_be_range = form.predicate != owl("hasValue") && !typing_.is(filler, IsClass);
    const bool is_data =
        graph_.is_literal(filler) || typing_.is(filler, IsDatatype) || (only_data && may_be_range);
    const Kind kind = is_data ? form.data : form.object;
    return make(kind, {operand(property, shape(kind).at(0)), operand(filler, shape(kind).at(1))});
  }
  if (is_one_of(graph_.text(graph_.take(node, owl("hasSelf"))), {"true", "1"}) ||
      graph_.has_type(node, owl("SelfRestriction"))) {
    return make(Kind::ObjectHasSelf, {operand(property, Sort::AnyRole)});
  }
  return cardinality(node, property, only_data);
}

Term Expressions::cardinality(Node node, Node property, bool is_data) {
  for (const Form& form : cardinalities) {
    const Node count = graph_.take(node, form.predicate);
    if (count == 0) continue;
    std::string_view digits = trim(graph_.text(count));
    if (digits.starts_with('+')) digits.remove_prefix(1);
    Node filler = graph_.take(node, owl("onDataRange"));
    if (filler != 0) {
      is_data = true;
    } else if ((filler = graph_.take(node, owl("onClass"))) != 0) {
      is_data = typing_.is(filler, IsDatatype);
    }
    const Kind kind = is_data ? form.data : form.object;
    Terms operands{is_number(digits) ? number_term(digits) : Term(), operand(property, shape(kind).at(1))};
    if (filler != 0) operands.push_back(operand(filler, shape(kind).at(2)));
    return make(kind, operands);
  }
  return {};
}

Term Expressions::facet(Node node) {
  for (Triple& triple : graph_.about(node)) {
    if (!graph_.is_literal(triple.object)) continue;
    triple.used = true;
    return Term::make(Kind::Facet,
                      {Builder::iri(graph_.text(triple.predicate)), graph_.literal_term(triple.object)});
  }
  return {};
}

}  // namespace surmise::rdf
