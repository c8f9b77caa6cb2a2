// What a node has to do with its neighbours, for blocking and for the record of a model.
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

// The edges from a node to one neighbour.
using Contact = std::span<const Cell>;

// The edges are sorted by neighbour.
template <typename Visit>
void for_contacts(std::span<const Cell> edges, Visit visit) {
  for (std::size_t first = 0, last = 0; first < edges.size(); first = last) {
    while (last < edges.size() && edges[last].node == edges[first].node) ++last;
    visit(edges.subspan(first, last - first));
  }
}

class Neighbours : Part {
 public:
  using Part::Part;

  [[nodiscard]] std::vector<Cell> sorted_edges(NodeId node) const;
  bool relies_on(NodeId node, Cell existential, Contact contact);
  void add_needs(NodeId node, Contact contact, Codes& needs);
  void describe_top(NodeId node, LabelCache::Draft& draft, bool with_needs);

 private:
  std::vector<Cell> contact_;
};

}  // namespace surmise::reason::tableau
