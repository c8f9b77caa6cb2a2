// What the kept names can say of the instances of a context. An explanation picks an element out by that.
#pragma once

#include "forget/backward/canonical_model.hpp"

namespace surmise::backward {

class Descriptions {
 public:
  explicit Descriptions(CanonicalModel& model) : model_(model) {}

  // Its most specific kept classes, and what else it has to some depth.
  Concept of(ContextId id);
  // The classes alone.
  Concept classes(ContextId id) { return to_depth(id, 0); }

  // Whether the kept names have all of its key, so that nothing is lost.
  bool is_exact(ContextId id);

 private:
  Concept to_depth(ContextId id, unsigned depth);
  Atoms most_specific_classes(ContextId id, absl::flat_hash_set<Atom>& implied);
  void add_implied(Atom atom, absl::flat_hash_set<Atom>& implied);

  CanonicalModel& model_;
  absl::flat_hash_map<std::pair<ContextId, unsigned>, Concept> known_;
};

}  // namespace surmise::backward
