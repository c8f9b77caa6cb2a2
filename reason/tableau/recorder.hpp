// Keeps what a successful search has found: the reached nodes as cached labels, and the roots as the base
// model.
#pragma once

#include "reason/tableau/blocking.hpp"
#include "reason/tableau/propagator.hpp"

namespace surmise::reason::tableau {

class Recorder : Part {
 public:
  Recorder(Completion& completion, Blocking& blocking, const Propagator& propagator)
      : Part(completion), blocking_(blocking), propagator_(propagator), neighbours_(completion) {}

  // The label of the query's element, if there is one, is not offered to later queries.
  void cache_labels(NodeId subject, const Budget& budget);
  // The same for a model of the axioms alone, with its roots. It goes back to level 0.
  void record_base(const Budget& budget);

 private:
  bool reusable(const LabelCache::Draft& draft);
  void record_root(NodeId root);

  Blocking& blocking_;
  const Propagator& propagator_;
  Neighbours neighbours_;
  LabelCache::Draft draft_;
};

}  // namespace surmise::reason::tableau
