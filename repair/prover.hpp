// A reasoner on an allowance of steps. Steps, unlike seconds, end the search at the same point in every run.
#pragma once

#include "logic/concepts.hpp"
#include "logic/term_map.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

class Prover {
 public:
  Prover(Reasoner reasoner, const Budget& budget) : reasoner_(std::move(reasoner)), budget_(budget) {}

  // Replaces what is left of the allowance.
  void allow(std::uint64_t steps) { end_ = used() + steps; }
  void charge(std::uint64_t steps) { end_ -= std::min(end_, steps); }
  [[nodiscard]] bool exhausted() const { return used() >= end_; }

  Truth satisfiable(const Terms& concepts) {
    budget_.check();
    ++checks_;
    was_cut_short_ |= exhausted();
    return exhausted() ? Truth::Unknown : reasoner_.satisfiable(concepts, budget_, steps_for_one_check);
  }
  // Whether a check has been refused for want of steps.
  [[nodiscard]] bool was_cut_short() const { return was_cut_short_; }

  // False also where it could not be proved.
  bool entails(Concept sub, Concept super) {
    const auto [place, fresh] = entailments_.try_emplace({sub, super});
    if (fresh) place->second = satisfiable({sub, negation(super)}) == Truth::False;
    return place->second;
  }

  Reasoner& reasoner() { return reasoner_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }

 private:
  static constexpr std::uint64_t steps_for_one_check = 100'000;
  static constexpr std::uint64_t steps_to_start_a_check = 100;

  [[nodiscard]] std::uint64_t used() const { return reasoner_.steps() + checks_ * steps_to_start_a_check; }

  Reasoner reasoner_;
  const Budget& budget_;
  std::uint64_t end_ = 0;
  std::uint64_t checks_ = 0;
  bool was_cut_short_ = false;
  absl::flat_hash_map<std::pair<Concept, Concept>, bool> entailments_;
};

}  // namespace surmise
