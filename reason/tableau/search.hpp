// The search: nodes are completed one at a time, depth first, so that a conflict undoes little else.
#pragma once

#include "reason/tableau/blocking.hpp"
#include "reason/tableau/counting.hpp"
#include "reason/tableau/propagator.hpp"
#include "reason/truth.hpp"

namespace surmise::reason::tableau {

class Search : Part {
 public:
  Search(Completion& completion, Lemmas& lemmas, Propagator& propagator, Counting& counting,
         Blocking& blocking)
      : Part(completion),
        lemmas_(lemmas),
        propagator_(propagator),
        counting_(counting),
        blocking_(blocking),
        disjunctions_(completion),
        waking_(completion) {}

  // From level 1, which has the query.
  Truth run(const Budget& budget, std::uint64_t last_step);

 private:
  NodeId take_next();
  void decide(Lit lit);
  bool recover();
  bool visit(NodeId node, const Budget& budget);
  bool choose(NodeId node);
  bool generate(NodeId node, const Budget& budget);

  Lemmas& lemmas_;
  Propagator& propagator_;
  Counting& counting_;
  Blocking& blocking_;
  Disjunctions disjunctions_;
  Waking waking_;
  std::uint64_t conflicts_ = 0;  // since the last restart
  std::uint32_t restarts_ = 0;
};

}  // namespace surmise::reason::tableau
