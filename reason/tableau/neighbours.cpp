#include "reason/tableau/neighbours.hpp"

namespace surmise::reason::tableau {

std::vector<Cell> Neighbours::sorted_edges(NodeId node) const {
  std::vector<Cell> edges;
  for (const Cell edge : graph_.list(node, Edges)) {
    if (graph_.alive(edge.node)) edges.push_back(edge);
  }
  std::sort(edges.begin(), edges.end(), [](const Cell& a, const Cell& b) {
    return std::pair(a.node, a.item) < std::pair(b.node, b.item);
  });
  return edges;
}

// Whether the neighbour may be what meets the existential.
bool Neighbours::relies_on(NodeId node, Cell existential, Contact contact) {
  const Entry& entry = concepts_[existential.item];
  const auto fits = [&](const Cell& edge) { return concepts_.roles.implies(edge.item, entry.role); };
  if (std::none_of(contact.begin(), contact.end(), fits) || !completion_.has(contact[0].node, entry.filler))
    return false;
  if (entry.form == Form::AtLeast) return true;
  const auto child = completion_.born({Meaning::Child, node, existential.item});
  return !child || graph_.representative(*child) == contact[0].node;
}

// What the node needs a neighbour to be in.
void Neighbours::add_needs(NodeId node, Contact contact, Codes& needs) {
  for (const Cell restriction : graph_.list(node, Restrictions)) {
    const Entry& entry = concepts_[restriction.item];
    const auto fits = [&](const Cell& edge) { return concepts_.roles.implies(edge.item, entry.role); };
    if (entry.form != Form::Self && std::any_of(contact.begin(), contact.end(), fits) &&
        (entry.form != Form::AtLeast || completion_.has(contact[0].node, negated(entry.filler))))
      needs.push_back(negated(entry.filler));
  }
  for (const Cell existential : graph_.list(node, Existentials)) {
    if (relies_on(node, existential, contact)) needs.push_back(concepts_[existential.item].filler);
  }
}

// Fills in how the node meets its parent and the roots.
void Neighbours::describe_top(NodeId node, LabelCache::Draft& draft, bool with_needs) {
  draft.upward.clear();
  draft.links.clear();
  draft.needs.clear();
  contact_.clear();
  for (const Cell edge : graph_.list(node, Edges)) {
    if (edge.node == graph_[node].parent) {
      contact_.push_back(edge);
      draft.upward.push_back(edge.item);
    } else if (graph_.is_root(edge.node) && graph_.alive(edge.node)) {
      draft.links.push_back(link_tag(edge.node));
    }
  }
  for (Codes* set : {&draft.upward, &draft.links}) {
    std::sort(set->begin(), set->end());
    set->erase(std::unique(set->begin(), set->end()), set->end());
  }
  if (with_needs && !contact_.empty()) add_needs(node, contact_, draft.needs);
}

}  // namespace surmise::reason::tableau
