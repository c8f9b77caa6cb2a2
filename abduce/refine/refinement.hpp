// The tree of ever more specific explanations (Del-Pinto 2022, section 8.2).
#pragma once

#include "abduce/answer.hpp"

namespace surmise {

struct RefinementBounds {
  static constexpr unsigned deepest = 100;

  unsigned depth = 0;
  std::size_t width = 10;  // how many explanations of each answer are refined; 0 for all
};

// The forgetting of what one axiom of an explanation concludes.
struct Descent {
  Terms names;
  std::optional<std::size_t> node;  // the answer without them
  std::string same_as;              // or else the explanation under which that signature was visited already
};

// One explanation in the tree.
struct Branch {
  std::string label;  // such as "2.1"; for one that was found before, the label that it has there
  bool is_new = true;
  std::vector<Descent> descents;
};

// The answer for one signature.
struct RefinementNode {
  Status status = Status::Explained;
  std::vector<Explanation> explanations;
  std::vector<Branch> branches;  // one for each
  bool truncated = false;
  std::uint64_t goals_reused = 0;
};

struct Refinement {
  std::vector<RefinementNode> nodes;  // level by level, from the answer to the question itself
  std::optional<Limit> limit;         // it cut some of the tree short
};

}  // namespace surmise
