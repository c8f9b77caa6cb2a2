// Enumerates minimal hitting sets while the sets to hit are still being found.
//
// The search is depth-first, and drops a branch once one of its facts is not the only one to meet some need
// (Murakami and Uno, "Efficient algorithms for dualizing large-scale hypergraphs").
#pragma once

#include "hitting_set/space.hpp"

namespace surmise::hitting_set {

class Transversals {
 public:
  Transversals(std::size_t facts, const Budget& budget);

  // These may be called during `visit`, a need only if the visited set does not meet it.
  void add_set(const Facts& need);
  void add_conflict(const Facts& conflict);

  // Visits the minimal sets of this length that meet every need and include no conflict. Gives a lower bound
  // on the length of longer ones, or none if there are none; that holds only if no need was added meanwhile.
  std::optional<std::size_t> enumerate(std::size_t length, const std::function<void(const Facts&)>& visit);

  [[nodiscard]] std::size_t needs() const { return sets_.size(); }
  [[nodiscard]] std::uint64_t nodes() const { return nodes_; }

 private:
  using Bits = std::vector<std::uint64_t>;  // by fact
  struct Set {
    Bits facts;
    std::uint32_t met = 0;  // by how many chosen facts
    Fact sum = 0;           // of those, which names the fact if there is one
  };
  struct Conflict {
    std::size_t missing;  // how many of its facts are not chosen
    Fact sum;             // of those
  };
  struct Frame {
    Bits allowed;
    Facts branches;  // still to try, the next one last
  };

  void choose(Fact fact, Bits& allowed);
  void unchoose();
  [[nodiscard]] bool is_dead_end() const;
  [[nodiscard]] const Set* tightest_set(const Bits& allowed) const;
  [[nodiscard]] std::size_t disjoint_sets(const Set& first, const Bits& allowed) const;

  const Budget& budget_;
  Bits possible_;  // all but the facts that are conflicts by themselves
  std::vector<Set> sets_;
  std::vector<Conflict> conflicts_;
  std::vector<std::vector<std::uint32_t>> sets_with_;       // by fact
  std::vector<std::vector<std::uint32_t>> conflicts_with_;  // by fact

  std::vector<Fact> chosen_;
  std::vector<bool> is_chosen_;
  std::vector<std::uint32_t> sole_;  // by fact: how many needs it alone meets
  std::size_t violated_ = 0;
  std::uint64_t nodes_ = 0;
};

}  // namespace surmise::hitting_set
