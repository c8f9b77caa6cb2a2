// Equality. A merged node hands its facts, edges and inequalities to the survivor and loses its subtree,
// which the survivor grows again if it needs it.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

Lit Tableau::equal(NodeId first, NodeId second) {
  if (first == second) return always;
  return trail_.literal({Meaning::Equal, std::min(first, second), std::max(first, second)});
}

// Precondition: both are true.
Lit Tableau::both(Lit first, Lit second) {
  if (trail_.level() == 0) return asserted;
  const Lit lit = trail_.literal({Meaning::Both, first, second});
  trail_.imply(lit, {first, second});
  return lit;
}

void Tableau::fire_equality(Lit lit) {
  const NodeId first = trail_.key(lit).subject();
  const NodeId second = trail_.key(lit).object;
  const Lit sign = lit & 1U;
  for (const auto& [node, other] : {std::pair(first, second), std::pair(second, first)}) {
    if (graph_.is(node, Merged))
      return derive(equal(graph_.get(node, MergedInto), other) ^ sign, {lit, graph_.get(node, MergeLit)});
  }
  if (!graph_.alive(first) || !graph_.alive(second)) return;
  if (sign != 0) {
    graph_.push(first, Apart, {.node = second, .lit = lit});
    graph_.push(second, Apart, {.node = first, .lit = lit});
  } else if (survives(first, second)) {
    merge(second, first, lit);
  } else {
    merge(first, second, lit);
  }
}

// Roots and nodes nearer to them survive, which keeps the rest of the graph a forest. Of two individuals the
// one with more facts does, so that a long chain of equalities copies little.
bool Tableau::survives(NodeId node, NodeId other) const {
  if (node < roots_ && other < roots_ && graph_.get(node, LabelSize) != graph_.get(other, LabelSize))
    return graph_.get(node, LabelSize) > graph_.get(other, LabelSize);
  return std::pair(graph_[node].depth, node) < std::pair(graph_[other].depth, other);
}

void Tableau::merge(NodeId node, NodeId into, Lit lit) {
  if (node < roots_) {
    // Its neighbours may rely on it being a separate element.
    wake(node);
    wake(into);
    for (const Cell edge : graph_.list(node, Edges)) wake(edge.node);
  }
  prune_below(node);
  graph_.raise(node, Merged);
  graph_.set(node, MergedInto, into);
  graph_.set(node, MergeLit, lit);
  for (const Cell cell : graph_.list(node, Label)) add(into, cell.item, {cell.lit, lit});
  for (const Cell cell : graph_.list(node, Apart)) {
    if (graph_.alive(cell.node)) derive(equal(into, cell.node) ^ 1U, {cell.lit, lit});
  }
  for (const Cell edge : graph_.list(node, Edges)) {
    if (edge.node == node || graph_.alive(edge.node)) connect(node, edge.item, edge.node, edge.lit);
  }
}

void Tableau::prune_below(NodeId node) {
  for (std::vector<NodeId> open{node}; !open.empty();) {
    const NodeId parent = open.back();
    open.pop_back();
    for (const Cell edge : graph_.list(parent, Edges)) {
      if (graph_[edge.node].parent != parent || !graph_.alive(edge.node)) continue;
      graph_.raise(edge.node, Pruned);
      open.push_back(edge.node);
    }
  }
}

}  // namespace surmise::reason::tableau
