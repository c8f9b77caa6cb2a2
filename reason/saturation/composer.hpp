// Chains that no automaton covers, such as irregular ones: their edges are composed, as in ELK.
#pragma once

#include "reason/saturation/graph.hpp"

namespace surmise::reason::saturation {

class Composer {
 public:
  // Call when a context has new links, or there is a new composition for its links.
  void note(ContextId id) { due_.push_back(id); }

  // Composes the links of the contexts noted so far with those before and after them. Returns the contexts
  // that have got a link by that.
  std::vector<ContextId> run(Graph& graph, const Rulebook& rules, const Budget& budget);
  void clear() { due_.clear(); }

 private:
  std::vector<ContextId> due_;
};

}  // namespace surmise::reason::saturation
