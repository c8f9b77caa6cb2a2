// Finished nodes, kept from one query to the next. Each describes an element and the tree below it, and can
// block any new node that asks no more of it.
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
  // The cached labels so far are never dropped, and are common to all later copies. At most once.
  void seal();
  [[nodiscard]] LabelId sealed_count() const { return sealed_count_; }
  // Those after the last that was offered or kept serve only the last model.
  void keep_all() { lasting_ = size(); }
  void drop_fleeting() { drop_from(lasting_); }
  // Drops all that are not sealed, if they take up too much memory.
  void limit_memory();

  [[nodiscard]] std::span<const Code> label(LabelId cached) const { return part(cached, 0); }
  [[nodiscard]] std::span<const RoleId> upward(LabelId cached) const { return part(cached, 1); }
  [[nodiscard]] std::span<const Code> needs(LabelId cached) const { return part(cached, 2); }
  [[nodiscard]] std::span<const Code> links(LabelId cached) const { return part(cached, 3); }
  [[nodiscard]] std::span<const Arc> arcs(LabelId cached) const {
    const Start* where = start(cached);
    return {store(cached).arcs.data() + where[0].arcs, store(cached).arcs.data() + where[1].arcs};
  }
  [[nodiscard]] bool has(LabelId cached, Code code) const {
    return std::binary_search(label(cached).begin(), label(cached).end(), code);
  }
  [[nodiscard]] bool has_tag(LabelId cached, Code tag) const;

  // Cached labels are found by the seed of the node that they came from, newest first.
  void offer(LabelId cached, std::uint32_t seed);
  [[nodiscard]] LabelId first_offer(std::uint32_t seed) const {
    const LabelId* found = offers_.find(seed);
    return found == nullptr ? no_label : *found;
  }
  [[nodiscard]] LabelId next_offer(LabelId cached) const { return start(cached)->next_offer; }

  // Whether one that was offered has an arc to the root.
  [[nodiscard]] bool is_linked(NodeId root) const { return root < linked_.size() && linked_[root]; }

  // Whether a cached label that has been offered, or one below it, has the tag.
  bool reaches(LabelId cached, Code tag);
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

  [[nodiscard]] const Store& store(LabelId cached) const { return cached < sealed_count_ ? *sealed_ : own_; }
  [[nodiscard]] const Start* start(LabelId cached) const {
    return &store(cached).starts[cached < sealed_count_ ? cached : cached - sealed_count_];
  }
  [[nodiscard]] std::span<const std::uint32_t> part(LabelId cached, std::size_t index) const {
    const Start* where = start(cached);
    const std::uint32_t* words = store(cached).words.data();
    return {words + where->parts[index], words + (index == 3 ? where[1].parts[0] : where->parts[index + 1])};
  }
  void drop_from(LabelId count);
  void explore(LabelId cached, Code tag, std::vector<Reach>& known) const;

  std::shared_ptr<const Store> sealed_;
  LabelId sealed_count_ = 0;
  Store own_;
  LabelId lasting_ = 0;
  std::vector<bool> linked_;  // by root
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
