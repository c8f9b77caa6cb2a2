// An RDF graph: numbered nodes, and triples grouped by subject.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <memory_resource>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "owl/rdf/words.hpp"

namespace surmise::rdf {

struct Triple {
  Node subject;
  Node predicate;
  Node object;
  bool used = false;  // by the mapping to OWL
};

class Graph {
 public:
  Graph();

  Node iri(std::string_view text);
  Node blank(std::string_view label);
  Node new_blank();
  Node literal(std::string_view text, Node datatype, std::string_view language);
  void add(Node subject, Node predicate, Node object) { triples_.push_back({subject, predicate, object}); }

  // Groups the triples and drops repeats. Call it after the last `add`, before the queries below.
  void index();

  [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }
  [[nodiscard]] bool is_iri(Node node) const { return nodes_[node].form == Form::Iri; }
  [[nodiscard]] bool is_blank(Node node) const { return nodes_[node].form == Form::Blank; }
  [[nodiscard]] bool is_literal(Node node) const { return nodes_[node].form == Form::Literal; }
  [[nodiscard]] std::string_view text(Node node) const { return nodes_[node].text; }
  [[nodiscard]] Term literal_term(Node node) const;
  [[nodiscard]] std::string show(Node node) const;  // as in Turtle

  std::span<Triple> triples() { return triples_; }
  std::span<Triple> about(Node subject);
  // The object of the first such triple, or 0.
  Node find(Node subject, Node predicate);
  // The same, marking the triple as used.
  Node take(Node subject, Node predicate);
  bool has_type(Node subject, Node type);
  // Marks and appends the members of an RDF list. False if it is broken or cyclic.
  bool take_list(Node head, std::vector<Node>& members);

 private:
  enum class Form : std::uint8_t { None, Iri, Blank, Literal };
  struct Entry {
    std::string_view text;
    Form form = Form::None;
    Node datatype = 0;
    Node language = 0;  // a node with the tag as its text
  };
  using Table = absl::flat_hash_map<std::string_view, Node>;

  Node add_node(std::string_view text, Form form);
  Node intern(Table& table, std::string_view text, Form form);
  Triple* first(Node subject, Node predicate);

  std::pmr::monotonic_buffer_resource texts_;
  std::vector<Entry> nodes_{1};
  Table iris_;
  Table blanks_;
  Table languages_;
  std::vector<Triple> triples_;
  std::vector<std::uint32_t> starts_;  // by subject
};

}  // namespace surmise::rdf
