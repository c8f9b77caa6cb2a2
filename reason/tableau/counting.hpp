// Cardinalities. A ≥n makes one successor that stands for n copies, and further ones only when a ≤ or a
// nominal tells the copies apart. The rule for a ≤ on a root is the NI rule of Motik, Shearer and Horrocks
// (2009).
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

// The last successor made for a ≥ stands for all that are still missing.
struct Proxy {
  Cell at_least;
  NodeId last;
  std::uint32_t made;
  Count weight;
};

// Those of a node that stand for more than themselves.
std::vector<Proxy> proxies_of(NodeId node, Completion& completion);

class Counting : Part {
 public:
  using Part::Part;

  // Takes one step towards meeting the node's cardinalities. Whether one was needed.
  bool count(NodeId node);

  // Whether that would have taken too many successors, since the last reset.
  [[nodiscard]] bool has_given_up() const { return gave_up_; }
  void reset() { gave_up_ = false; }

 private:
  struct Counted {
    NodeId node;
    Lit edge, member;
  };

  void add_siblings(NodeId node, const Proxy& proxy);
  bool enforce(NodeId node, Cell at_most, std::span<const Proxy> proxies);
  bool decide_members(std::span<const Counted> counted, Code filler);
  void name_neighbour(NodeId root, Cell at_most, Counted neighbour);
  void merge_two(Cell at_most, std::span<const Counted> counted);
  void shed_weight(NodeId node, std::span<const Counted> counted, std::span<const Proxy> heavy);
  bool apply_pigeonhole(NodeId node, Cell at_most, std::span<const Proxy> heavy);

  bool gave_up_ = false;
};

}  // namespace surmise::reason::tableau
