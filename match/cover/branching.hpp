// Which item to branch on: the one whose two branches are expected to raise the bound most.
//
// The expectation is what deciding the item has gained before (its pseudocost). Until that has been seen a
// few times, both branches are tried for a few pivots.
#pragma once

#include <array>

#include "match/cover/relaxation.hpp"

namespace surmise::match {

struct Decision {
  Item item;
  bool taken;
  double primal;  // the item's value in the relaxation, before the decision

  [[nodiscard]] double distance() const { return taken ? 1 - primal : primal; }
};

class Branching {
 public:
  explicit Branching(std::size_t items) : gains_(items) {}

  // Some item that the relaxation takes in part, if there is one. `urgency` is 0 for those that are decided.
  std::optional<Item> choose(const Relaxation& relaxation, const std::vector<double>& urgency, double cutoff,
                             const Budget& budget);

  void learn(const Decision& decision, double gain);

 private:
  struct Mean {
    double sum = 0;
    double count = 0;
  };

  [[nodiscard]] double expected_gain(const Decision& decision) const;
  double tried_gain(const Decision& decision, Relaxation relaxation, double cutoff, const Budget& budget);

  std::vector<std::array<Mean, 2>> gains_;  // by item and branch, for each unit of distance
  std::array<Mean, 2> overall_;
};

}  // namespace surmise::match
