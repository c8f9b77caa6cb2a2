// The ⊔ rule, with the choice of a disjunct.
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

class Disjunctions : Part {
 public:
  using Part::Part;

  // Whether a disjunct was active already. If not, derives the last possible one, or with `may_guess` puts
  // the cheapest up for guessing. After an odd number of restarts the order is a shuffled one.
  bool settle(NodeId node, Cell choice, bool may_guess, std::uint32_t restarts = 0);

 private:
  unsigned cost_of(NodeId node, Code code);

  Lits scratch_;
};

}  // namespace surmise::reason::tableau
