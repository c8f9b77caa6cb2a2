// Equality. A merged node hands its facts, edges and inequalities to the survivor and loses its subtree,
// which the survivor grows again if it needs it.
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

class Merging : Part {
 public:
  using Part::Part;

  // Takes an equality or an inequality that has become active.
  void fire_equality(Lit lit);

 private:
  [[nodiscard]] bool survives(NodeId node, NodeId other) const;
  void merge(NodeId node, NodeId into, Lit lit);
  void prune_below(NodeId node);
};

}  // namespace surmise::reason::tableau
