// Enumerates minimal hitting sets while the sets to hit are still being found.
//
// The search is depth-first, and drops a branch once one of its items is not the only one to meet some set
// (Murakami and Uno, "Efficient algorithms for dualizing large-scale hypergraphs").
#pragma once

#include <optional>
#include <vector>

#include "logic/budget.hpp"

namespace surmise {

class HittingSets {
 public:
  using Item = std::uint32_t;
  using Items = std::vector<Item>;  // sorted

  static constexpr std::size_t any_length = SIZE_MAX;

  HittingSets(std::size_t items, const Budget& budget);

  // These may be called during `visit`, a set to hit only if the visited one does not meet it.
  void add_set(const Items& set);
  void add_conflict(const Items& conflict);

  // Visits the minimal hitting sets of this length that include no conflict. Gives a lower bound
  // on the length of longer ones, or none if there are none; that holds only if no set was added meanwhile.
  std::optional<std::size_t> enumerate(std::size_t length, const std::function<void(const Items&)>& visit);

  [[nodiscard]] std::size_t sets() const { return sets_.size(); }
  [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

 private:
  using Bits = std::vector<std::uint64_t>;  // by item
  struct Set {
    Bits items;
    std::uint32_t met = 0;  // by how many chosen items
    Item sum = 0;           // of those, which names the item if there is one
  };
  struct Conflict {
    std::size_t missing;  // how many of its items are not chosen
    Item sum;             // of those
  };
  struct Frame {
    Bits allowed;
    Items branches;  // still to try, the next one last
  };

  void choose(Item item, Bits& allowed);
  void unchoose();
  [[nodiscard]] bool is_dead_end() const;
  [[nodiscard]] const Set* tightest_set(const Bits& allowed) const;
  [[nodiscard]] std::size_t disjoint_sets(const Set& first, const Bits& allowed) const;

  const Budget& budget_;
  Bits possible_;  // all but the items that are conflicts by themselves
  std::vector<Set> sets_;
  std::vector<Conflict> conflicts_;
  std::vector<std::vector<std::uint32_t>> sets_with_;       // by item
  std::vector<std::vector<std::uint32_t>> conflicts_with_;  // by item

  std::vector<Item> chosen_;
  std::vector<bool> is_chosen_;
  std::vector<std::uint32_t> sole_;  // by item: how many sets it alone meets
  std::size_t violated_ = 0;
  std::uint64_t nodes_ = 0;
};

}  // namespace surmise
