// The completion graph. Lists share one arena and every change is one logged word, so backtracking is cheap.
#pragma once

#include <cassert>

#include "reason/tableau/concept_table.hpp"
#include "reason/tableau/trail.hpp"

namespace surmise::reason::tableau {

using NodeId = std::uint32_t;
constexpr NodeId global_node = 0;  // holds the statements; it is no element
constexpr NodeId blank_node =
    1;  // a domain is never empty; individuals that nothing mentions are this element
constexpr NodeId first_individual = 2;
constexpr NodeId no_node = ~NodeId{0};

// A member of a list: a fact (`item` is its code) or an edge (`item` is its role, `node` its target).
struct Cell {
  std::uint32_t item = 0;
  NodeId node = 0;
  Lit lit = always;  // why it is there
  std::uint32_t next = 0;
};

enum Field : std::uint8_t {
  // Lists, newest first.
  Label,
  Edges,
  Restrictions,  // ∀, ≤ and ¬Self
  Existentials,  // ∃ and ≥
  Choices,       // disjunctions that may be open
  Demands,       // existentials that may lack a successor
  Apart,         // nodes known to differ
  // Words.
  State,
  LabelSize,
  Seed,        // a hash of the facts that came from the parent
  Blocker,     // what was last found to block the node
  MergedInto,  // for a Merged node
  MergeLit,
  // A root is never blocked, and the global node is never merged, so they reuse these words.
  ImportsDone = Blocker,
  Agenda = MergedInto,
  AwakeRoots = MergeLit,
  Disturbed = Apart,
};

enum Flag : std::uint16_t {
  Born = 1,
  Merged = 2,
  Pruned = 4,
  Expanded = 8,    // rules fire on its facts
  Committed = 16,  // it makes its own successors
  Dormant = 32,    // an individual that keeps what it has in the base model
  Cut = 64,        // the model does not need it at present
  Queued = 128,
  Counts = 256,  // it has a ≤ or a ≥
  Recount = 512,
};

struct Node {
  NodeId parent = no_node;  // none for a root
  std::uint32_t depth = 0;
  std::array<std::uint32_t, MergeLit + 1> fields{};
};

class Graph {
 public:
  // Yields copies of the cells, so the graph may change on the way.
  class List {
   public:
    List(const Paged<Cell>& cells, std::uint32_t index) : cells_(&cells), index_(index) {}
    [[nodiscard]] List begin() const { return *this; }
    [[nodiscard]] List end() const { return {*cells_, 0}; }
    Cell operator*() const { return (*cells_)[index_]; }
    void operator++() { index_ = (*cells_)[index_].next; }
    bool operator!=(const List& other) const { return index_ != other.index_; }

   private:
    const Paged<Cell>* cells_;
    std::uint32_t index_;
  };

  Graph() { cells_.add({}); }

  NodeId add(NodeId parent) { return nodes_.add({parent, parent == no_node ? 0 : nodes_[parent].depth + 1}); }
  [[nodiscard]] NodeId size() const { return nodes_.size(); }
  const Node& operator[](NodeId node) const { return nodes_[node]; }
  [[nodiscard]] bool is_root(NodeId node) const { return nodes_[node].parent == no_node; }

  [[nodiscard]] std::uint32_t get(NodeId node, Field field) const { return nodes_[node].fields[field]; }
  void set(NodeId node, Field field, std::uint32_t value) {
    const std::uint32_t old = get(node, field);
    if (old == value) return;
    if (!levels_.empty()) log_.add({node * field_stride + field, old});
    nodes_.edit(node).fields[field] = value;
  }

  [[nodiscard]] bool is(NodeId node, unsigned flags) const { return (get(node, State) & flags) != 0; }
  [[nodiscard]] bool alive(NodeId node) const {
    return (get(node, State) & (Born | Merged | Pruned)) == Born;
  }
  void raise(NodeId node, unsigned flags) { set(node, State, get(node, State) | flags); }
  void lower(NodeId node, unsigned flags) { set(node, State, get(node, State) & ~flags); }
  [[nodiscard]] NodeId representative(NodeId node) const {
    while (is(node, Merged)) node = get(node, MergedInto);
    return node;
  }

  [[nodiscard]] List list(NodeId node, Field field) const { return {cells_, get(node, field)}; }
  [[nodiscard]] List list_from(std::uint32_t head) const { return {cells_, head}; }
  // Takes time in proportion to the shorter list.
  [[nodiscard]] bool shorter(NodeId node, NodeId other, Field field) const {
    std::uint32_t theirs = get(other, field);
    for (std::uint32_t mine = get(node, field); mine != 0 && theirs != 0; mine = cells_[mine].next)
      theirs = cells_[theirs].next;
    return theirs != 0;
  }
  void push(NodeId node, Field field, Cell cell) {
    cell.next = get(node, field);
    set(node, field, cells_.add(cell));
  }
  void pop(NodeId node, Field field) { set(node, field, cells_[get(node, field)].next); }

  void open_level() { levels_.push_back({log_.size(), cells_.size()}); }
  void backtrack(std::uint32_t level) {
    if (level >= levels_.size()) return;
    for (; log_.size() > levels_[level].log; log_.truncate(log_.size() - 1)) {
      const Change change = log_[log_.size() - 1];
      nodes_.edit(change.word / field_stride).fields[change.word % field_stride] = change.old;
    }
    cells_.truncate(levels_[level].cells);
    levels_.resize(level);
  }
  void truncate(NodeId count) {
    assert(levels_.empty());
    nodes_.truncate(count);
  }
  void seal() {
    nodes_.seal();
    cells_.seal();
    release(log_);
  }

 private:
  static constexpr std::uint32_t field_stride = 16;
  struct Change {
    std::uint32_t word, old;
  };
  struct Level {
    std::uint32_t log, cells;
  };

  Paged<Node> nodes_;
  Paged<Cell> cells_;
  Paged<Change> log_;
  std::vector<Level> levels_;
};

}  // namespace surmise::reason::tableau
