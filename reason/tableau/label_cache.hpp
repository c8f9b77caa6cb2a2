// Finished nodes, kept from one query to the next. Each describes an element and the tree below it, and can
// stand in for any new node that asks no more of it.
#pragma once

#include <algorithm>

#include "reason/tableau/graph.hpp"

namespace surmise::reason::tableau {

using LabelId = std::uint32_t;
constexpr LabelId no_label = ~LabelId{0};

// An edge of a finished node. Arcs to one and the same neighbour are adjacent, and only the first is `fresh`.
struct Arc {
  enum Target : std::uint8_t { Child, Root, Loop };
  RoleId role;
  std::uint32_t to;  // a LabelId or a NodeId
  Target target;
  bool fresh = true;
  bool many = false;  // the child may have copies
};

// A tag is an atom in a label, which is even, or stands for an arc to a root.
constexpr Code link_tag(NodeId root) {
  return root * 2 + 1;
}

class LabelCache {
 public:
  struct Draft {
    Codes label;     // sorted
    RoleIds upward;  // sorted: the edges to the parent
    Codes needs;     // what the parent must be in
    Codes links;     // the tags of its arcs to roots
    std::vector<Arc> arcs;
  };

  LabelId add(const Draft& draft);
  [[nodiscard]] LabelId size() const { return sealed_count_ + static_cast<LabelId>(own_.starts.size() - 1); }
  // The types so far are never dropped, and are common to all later copies. At most once.
  void seal();
  [[nodiscard]] LabelId sealed_count() const { return sealed_count_; }
  // Precondition: no type from `count` on has been offered.
  void drop_from(LabelId count);
  // Drops all that are not sealed, if they take up too much memory.
  void limit_memory();

  [[nodiscard]] std::span<const Code> label(LabelId type) const { return part(type, 0); }
  [[nodiscard]] std::span<const RoleId> upward(LabelId type) const { return part(type, 1); }
  [[nodiscard]] std::span<const Code> needs(LabelId type) const { return part(type, 2); }
  [[nodiscard]] std::span<const Code> links(LabelId type) const { return part(type, 3); }
  [[nodiscard]] std::span<const Arc> arcs(LabelId type) const {
    const Start* where = start(type);
    return {store(type).arcs.data() + where[0].arcs, store(type).arcs.data() + where[1].arcs};
  }
  [[nodiscard]] bool has(LabelId type, Code code) const {
    return std::binary_search(label(type).begin(), label(type).end(), code);
  }
  [[nodiscard]] bool has_tag(LabelId type, Code tag) const;

  // LabelCache are found by the seed of the node that they came from, newest first.
  void offer(LabelId type, std::uint32_t seed);
  [[nodiscard]] LabelId first_offer(std::uint32_t seed) const {
    const LabelId* found = offers_.find(seed);
    return found == nullptr ? no_label : *found;
  }
  [[nodiscard]] LabelId next_offer(LabelId type) const { return start(type)->next_offer; }

  // Whether the type or one below it has the tag. Precondition: the type has been offered.
  bool reaches(LabelId type, Code tag);
  static constexpr Code any_link = no_code;

 private:
  struct Start {
    std::array<std::uint32_t, 4> parts{};
    std::uint32_t arcs = 0;
    LabelId next_offer = no_label;
  };
  struct Store {
    std::vector<Start> starts{{}};
    std::vector<std::uint32_t> words;
    std::vector<Arc> arcs;
  };
  enum Reach : std::uint8_t { Unexplored, No, Yes };

  [[nodiscard]] const Store& store(LabelId type) const { return type < sealed_count_ ? *sealed_ : own_; }
  [[nodiscard]] const Start* start(LabelId type) const {
    return &store(type).starts[type < sealed_count_ ? type : type - sealed_count_];
  }
  [[nodiscard]] std::span<const std::uint32_t> part(LabelId type, std::size_t index) const {
    const Start* where = start(type);
    const std::uint32_t* words = store(type).words.data();
    return {words + where->parts[index], words + (index == 3 ? where[1].parts[0] : where->parts[index + 1])};
  }
  void explore(LabelId type, Code tag, std::vector<Reach>& known) const;

  std::shared_ptr<const Store> sealed_;
  LabelId sealed_count_ = 0;
  Store own_;
  SharedMap<std::uint32_t, LabelId> offers_;
  absl::flat_hash_map<Code, std::vector<Reach>> reach_;
  std::size_t reach_bytes_ = 0;
};

// Calls `mark(from)` for each arc (to, from) whose `to` is open, and opens `from` if that returns true.
template <typename Mark>
void spread_back(std::vector<std::pair<LabelId, LabelId>>& arcs, std::vector<LabelId> open, Mark mark) {
  if (!open.empty()) std::sort(arcs.begin(), arcs.end());
  while (!open.empty()) {
    const LabelId to = open.back();
    open.pop_back();
    for (auto arc = std::lower_bound(arcs.begin(), arcs.end(), std::pair(to, LabelId{0}));
         arc != arcs.end() && arc->first == to; ++arc) {
      if (mark(arc->second)) open.push_back(arc->second);
    }
  }
}

}  // namespace surmise::reason::tableau
