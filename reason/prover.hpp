// A reasoner at work on one question: it has the budget, counts the checks, and notes what stays undecided.
#pragma once

#include "logic/term_map.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

// A check with a bound on its steps is a try. Unlike the clock, such a bound gives every run the same answer.
class Prover {
 public:
  Prover(Reasoner& reasoner, const Budget& budget) : reasoner_(reasoner), budget_(budget) {}

  // As for Reasoner.
  Truth satisfiable(const Terms& concepts, std::uint64_t max_steps = 0);
  Truth find_model(const Terms& concepts, std::uint64_t max_steps = 0);

  bool refutes(const Terms& concepts, std::uint64_t max_steps = 0) {
    return satisfiable(concepts, max_steps) == Truth::False;
  }
  // Whether a try shows that no element is in both. Each pair is tried once.
  bool excludes(Concept first, Concept second, std::uint64_t max_steps);

  // From here on, tries are Unknown once they have taken these steps together.
  void allow(std::uint64_t steps) { last_step_ = used() + steps; }
  void charge(std::uint64_t steps) { last_step_ -= std::min(last_step_, steps); }
  [[nodiscard]] bool is_exhausted() const { return used() >= last_step_; }

  Reasoner& reasoner() { return reasoner_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] std::uint64_t checks() const { return checks_; }
  // Whether a check that is no try has stayed undecided, and whether a try has been refused.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  [[nodiscard]] bool was_cut_short() const { return was_cut_short_; }

 private:
  using Check = Truth (Reasoner::*)(std::span<const Concept>, const Budget&, std::uint64_t);

  Truth ask(Check check, const Terms& concepts, std::uint64_t max_steps);
  [[nodiscard]] std::uint64_t used() const;

  Reasoner& reasoner_;
  const Budget& budget_;
  absl::flat_hash_map<std::pair<Concept, Concept>, bool> exclusions_;
  std::uint64_t checks_ = 0, tries_ = 0;
  std::uint64_t last_step_ = UINT64_MAX;
  bool has_given_up_ = false;
  bool was_cut_short_ = false;
};

}  // namespace surmise
