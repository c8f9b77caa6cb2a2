// The effort of a saturation, in measures that do not depend on the clock.
#pragma once

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

class Meter {
 public:
  using Costs = std::vector<std::pair<Term, std::uint64_t>>;

  explicit Meter(const Budget& budget) : budget_(budget) {}

  // The inferences from here on are made on this forgotten name.
  void charge(Term name) {
    const auto [place, added] = places_.try_emplace(name, costs_.size());
    if (added) costs_.emplace_back(name, 0);
    charged_ = place->second;
  }
  void count_inference() {
    budget_.check();
    ++inferences_;
    if (!costs_.empty()) ++costs_[charged_].second;
  }
  void count_comparisons(std::size_t count) { comparisons_ += count; }

  [[nodiscard]] std::uint64_t inferences() const { return inferences_; }
  [[nodiscard]] std::uint64_t comparisons() const { return comparisons_; }  // of clauses, for subsumption
  // The names in the order met, each with the number of inferences made on it.
  [[nodiscard]] const Costs& costs() const { return costs_; }

 private:
  const Budget& budget_;
  std::uint64_t inferences_ = 0;
  std::uint64_t comparisons_ = 0;
  Costs costs_;
  TermMap<std::size_t> places_;
  std::size_t charged_ = 0;
};

}  // namespace surmise
