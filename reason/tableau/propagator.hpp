// The rules that need no guess.
#pragma once

#include "reason/tableau/disjunctions.hpp"
#include "reason/tableau/lemmas.hpp"
#include "reason/tableau/merging.hpp"
#include "reason/tableau/waking.hpp"

namespace surmise::reason::tableau {

class Propagator : Part {
 public:
  Propagator(Completion& completion, Lemmas& lemmas)
      : Part(completion),
        lemmas_(lemmas),
        merging_(completion),
        waking_(completion),
        disjunctions_(completion) {}

  // Fires the queued facts, and those that they give, until there are none or there is a conflict.
  void propagate(const Budget& budget);

  // Whether an inclusion of the query hangs on the atom.
  [[nodiscard]] bool triggers_inclusion(Code atom) const { return inclusions_.contains(atom); }
  void forget_inclusions() { inclusions_.clear(); }

 private:
  void fire(Fact fact);
  void fire_atom(Fact fact);
  void fire_pairs(Fact fact, const Rules::Uses& uses);
  void fire_existential(Fact fact);
  void fire_restriction(Fact fact);
  void fire_statement(Fact fact);
  void include(Fact statement);

  Lemmas& lemmas_;
  Merging merging_;
  Waking waking_;
  Disjunctions disjunctions_;
  absl::flat_hash_map<Code, std::vector<std::pair<Lit, Code>>> inclusions_;  // by trigger
};

}  // namespace surmise::reason::tableau
