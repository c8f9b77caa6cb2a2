#include "owl/rdf/graph.hpp"

#include <algorithm>
#include <tuple>

#include "logic/table.hpp"
#include "owl/text.hpp"

namespace surmise::rdf {

Graph::Graph() {
  for_each_word([&](std::string_view space, std::string_view name, Node) { iri(concat(space, name)); });
}

Node Graph::add_node(std::string_view text, Form form) {
  auto* copy = static_cast<char*>(texts_.allocate(text.size() + 1, 1));
  std::copy(text.begin(), text.end(), copy);
  nodes_.push_back({{copy, text.size()}, form});
  return static_cast<Node>(nodes_.size() - 1);
}

Node Graph::intern(Table& table, std::string_view text, Form form) {
  if (const auto found = table.find(text); found != table.end()) return found->second;
  const Node node = add_node(text, form);
  table.emplace(nodes_[node].text, node);
  return node;
}

Node Graph::iri(std::string_view text) {
  return intern(iris_, text, Form::Iri);
}

Node Graph::blank(std::string_view label) {
  return intern(blanks_, label, Form::Blank);
}

Node Graph::new_blank() {
  return add_node({}, Form::Blank);
}

Node Graph::literal(std::string_view text, Node datatype, std::string_view language) {
  const Node tag = language.empty() || datatype != 0 ? 0 : intern(languages_, language, Form::None);
  const Node node = add_node(text, Form::Literal);
  nodes_[node].datatype = datatype;
  nodes_[node].language = tag;
  return node;
}

void Graph::index() {
  const auto group_by_subject = [&] {
    std::vector<Triple> grouped(triples_.size());
    starts_ = counting_sort(
        triples_.size(), nodes_.size(), [&](std::size_t item) { return triples_[item].subject; },
        [&](std::size_t item, std::uint32_t place) { grouped[place] = triples_[item]; });
    triples_ = std::move(grouped);
  };
  group_by_subject();

  const auto key = [](const Triple& triple) {
    return std::tuple(triple.subject, triple.predicate, triple.object);
  };
  for (Node subject = 0; subject < nodes_.size(); ++subject) {
    const auto group = about(subject);
    std::sort(group.begin(), group.end(), [&](const Triple& a, const Triple& b) { return key(a) < key(b); });
  }
  const auto same = [&](const Triple& a, const Triple& b) { return key(a) == key(b); };
  const auto repeats = std::unique(triples_.begin(), triples_.end(), same);
  if (repeats == triples_.end()) return;
  triples_.erase(repeats, triples_.end());
  group_by_subject();
}

Term Graph::literal_term(Node node) const {
  const Entry& entry = nodes_[node];
  return surmise::literal(entry.text, text(entry.datatype), text(entry.language));
}

std::string Graph::show(Node node) const {
  if (is_literal(node)) return in_quotes(text(node), '"');
  if (is_blank(node))
    return text(node).empty() ? "_:unnamed-" + std::to_string(node) : concat("_:", text(node));
  return concat("<", text(node), ">");
}

std::span<Triple> Graph::about(Node subject) {
  return std::span(triples_).subspan(starts_[subject], starts_[subject + 1] - starts_[subject]);
}

Triple* Graph::first(Node subject, Node predicate) {
  const auto group = about(subject);
  const auto found = std::partition_point(group.begin(), group.end(),
                                          [&](const Triple& triple) { return triple.predicate < predicate; });
  return found != group.end() && found->predicate == predicate ? &*found : nullptr;
}

Node Graph::find(Node subject, Node predicate) {
  const Triple* triple = first(subject, predicate);
  return triple == nullptr ? 0 : triple->object;
}

Node Graph::take(Node subject, Node predicate) {
  Triple* triple = first(subject, predicate);
  if (triple == nullptr) return 0;
  triple->used = true;
  return triple->object;
}

bool Graph::has_type(Node subject, Node type) {
  for (const Triple& triple : about(subject)) {
    if (triple.predicate != rdf("type") || triple.object > type) break;
    if (triple.object == type) return true;
  }
  return false;
}

bool Graph::take_list(Node head, std::vector<Node>& members) {
  Node landmark = 0;  // Brent's method: a cycle returns to the cell at the last power of two
  for (std::size_t steps = 1; head != rdf("nil"); ++steps) {
    const Node member = take(head, rdf("first"));
    if (member == 0 || head == landmark) return false;
    members.push_back(member);
    if ((steps & (steps - 1)) == 0) landmark = head;
    head = take(head, rdf("rest"));
  }
  return true;
}

}  // namespace surmise::rdf
