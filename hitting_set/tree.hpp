// The hitting-set tree, breadth-first, so that the explanations come one length at a time.
//
// MHS (Pukancová and Homola) labels a node with the facts that fail in one counter-model. MHS-MXP runs
// MergeXplain at each node, which finds all explanations one fact longer and shows where nothing is left.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <map>

#include "hitting_set/fact_checks.hpp"

namespace surmise::hitting_set {

class Tree {
 public:
  using Found = std::function<void(const Facts&)>;

  // Precondition: the ontology does not entail the goal.
  Tree(Goal goal, bool merging, FactChecks& checks, std::uint64_t& nodes)
      : goal_(std::move(goal)), merging_(merging), checks_(checks), nodes_(nodes) {}

  // Finds the explanations of the next length, from 1 on.
  void deepen(const Found& found);
  [[nodiscard]] bool exhausted() const { return length_ > 0 && frontier_.empty(); }

 private:
  struct Node {
    Facts path;
    std::size_t label;
  };

  [[nodiscard]] bool is_pruned(const Facts& path) const;
  void close(const Facts& facts);
  void accept(const Facts& proving, const Found& found);
  void expand_by_model(const Facts& path, const Found& found);
  void expand_by_merging(const Facts& path, const Found& found);
  void add_node(const Facts& path, Facts label);

  Goal goal_;
  bool merging_;
  FactChecks& checks_;
  std::uint64_t& nodes_;
  std::size_t length_ = 0;
  std::vector<Node> frontier_;
  std::vector<Facts> labels_;
  absl::flat_hash_map<Fact, std::vector<Facts>> closed_;  // by first fact: explanations and conflicts
  std::map<std::size_t, std::vector<Facts>> waiting_;     // by length: proving sets that may not be minimal
};

}  // namespace surmise::hitting_set
