// Blocking and caching, which are one thing here. Another node or a cached label blocks a node if it has all
// of the node's facts and the same edges upward, and the node's parent is in all that it needs. The model
// then has a copy of the blocker's tree in the node's place.
#pragma once

#include "reason/tableau/neighbours.hpp"

namespace surmise::reason::tableau {

class Blocking : Part {
 public:
  explicit Blocking(Completion& completion) : Part(completion), neighbours_(completion) {}

  void begin_query();

  bool find_blocker(NodeId node);
  bool commit(NodeId node);

  [[nodiscard]] bool is_due_for_validation() const { return until_validation_ == 0; }
  bool validate(const Budget& budget);

  // After a validation that found the model complete.

  // The nodes that it needs. They become the cached labels from `first_new()` on.
  [[nodiscard]] const std::vector<NodeId>& reached() const { return reached_; }
  [[nodiscard]] LabelId first_new() const { return first_new_; }
  // What stands for a node that is no root.
  LabelId& image(NodeId node) { return images_[node - completion_.roots]; }
  // The edges to children, to roots and to itself.
  std::vector<Arc> arcs_of(NodeId node);

  void release_memory() { release(by_label_, images_, reached_, next_twin_, twins_); }

 private:
  bool undisturbed(LabelId cached);
  bool label_fits(LabelId cached, NodeId node, bool may_guess);
  bool node_fits(NodeId other, NodeId node, bool may_guess);
  bool parent_meets(NodeId node, std::span<const Code> needs, bool may_guess);
  [[nodiscard]] std::uint32_t label_hash(NodeId node) const;
  void place(NodeId node);
  LabelId represent(NodeId candidate, NodeId node);
  bool is_reached(NodeId node);

  Neighbours neighbours_;
  absl::flat_hash_map<std::uint32_t, NodeId> by_label_;  // the committed nodes
  std::size_t until_validation_ = 0;                     // nodes that may still be committed before the next

  std::vector<LabelId> images_;
  std::vector<NodeId> reached_;
  std::vector<std::uint32_t> next_twin_;
  absl::flat_hash_map<std::uint32_t, std::uint32_t> twins_;  // by a hash of the label
  LabelId first_new_ = 0;
  LabelCache::Draft mine_, theirs_;
};

}  // namespace surmise::reason::tableau
