#include "reason/tableau/merging.hpp"

namespace surmise::reason::tableau {

void Merging::fire_equality(Lit lit) {
  const NodeId first = trail_.key(lit).subject();
  const NodeId second = trail_.key(lit).object;
  const Lit sign = lit & 1U;
  for (const auto& [node, other] : {std::pair(first, second), std::pair(second, first)}) {
    if (graph_.is(node, Merged))
      return completion_.derive(completion_.equal(graph_.get(node, MergedInto), other) ^ sign,
                                {lit, graph_.get(node, MergeLit)});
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
bool Merging::survives(NodeId node, NodeId other) const {
  if (node < completion_.roots && other < completion_.roots &&
      graph_.get(node, LabelSize) != graph_.get(other, LabelSize))
    return graph_.get(node, LabelSize) > graph_.get(other, LabelSize);
  return std::pair(graph_[node].depth, node) < std::pair(graph_[other].depth, other);
}

void Merging::merge(NodeId node, NodeId into, Lit lit) {
  if (node < completion_.roots) {
    // Its neighbours may rely on it being a separate element.
    completion_.wake(node);
    completion_.wake(into);
    for (const Cell edge : graph_.list(node, Edges)) completion_.wake(edge.node);
  }
  prune_below(node);
  graph_.raise(node, Merged);
  graph_.set(node, MergedInto, into);
  graph_.set(node, MergeLit, lit);
  for (const Cell cell : graph_.list(node, Label)) completion_.add(into, cell.item, {cell.lit, lit});
  for (const Cell cell : graph_.list(node, Apart)) {
    if (graph_.alive(cell.node)) completion_.derive(completion_.equal(into, cell.node) ^ 1U, {cell.lit, lit});
  }
  for (const Cell edge : graph_.list(node, Edges)) {
    if (edge.node == node || graph_.alive(edge.node))
      completion_.connect(node, edge.item, edge.node, edge.lit);
  }
}

void Merging::prune_below(NodeId node) {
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
