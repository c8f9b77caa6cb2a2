// The terms that the nodes of a graph stand for. Each method gives no term where the triples make none.
#pragma once

#include "owl/grammar.hpp"
#include "owl/rdf/typing.hpp"
#include "owl/read/document.hpp"

namespace surmise::rdf {

class Expressions {
 public:
  Expressions(Graph& graph, const Typing& typing, const Document& document, Builder& builder);

  Term operand(Node node, Sort sort);
  // The members of an RDF list. One that is broken gives a single missing term.
  Terms list(Node head, Sort sort);
  // The Boolean combination or enumeration that a triple with this predicate and object defines.
  Term boolean(Node predicate, Node object, bool is_data);

 private:
  Term entity(Node node, Kind kind);
  Term expression(Node node, bool is_data);
  Term build(Node node, bool is_data);
  Term restriction(Node node);
  Term cardinality(Node node, Node property, bool is_data);
  Term facet(Node node);

  Graph& graph_;
  const Typing& typing_;
  const Document& document_;
  Builder& builder_;
  Terms entities_;                         // by node: the last entity made of it
  absl::flat_hash_map<Node, Term> built_;  // no term while it is being built, which breaks cycles
  std::size_t depth_ = 0;
};

// Whether no operand is missing, and there are enough of them.
bool is_complete(Kind kind, std::span<const Term> operands);

}  // namespace surmise::rdf
