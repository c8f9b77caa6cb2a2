// From the product form to a list of explanations that are independent of one another.
//
// Combinations are taken best first and filtered against each other. Where factors overlap or clash so much
// that most combinations fail, the reasoner is asked for one that the list does not cover yet, which also
// proves the list complete without visiting the product.
#pragma once

#include <set>

#include "abduce/best_first.hpp"
#include "filter/fixpoints.hpp"

namespace surmise {

class Product {
 public:
  // The factors are reduced and sorted for listing, and must outlive this.
  Product(const std::vector<Alternatives>& factors, const Terms& unwanted, Prover& prover,
          const Knowledge* knowledge = nullptr);

  // Collects `count` explanations, or all if there are fewer.
  void collect(std::size_t count);

  // After `collect`.
  [[nodiscard]] std::vector<std::pair<Picks, bool>> explanations() const;  // with whether proved independent
  [[nodiscard]] std::size_t unwanted_dropped() const { return unwanted_dropped_; }

 private:
  using Choice = std::pair<std::uint32_t, std::uint32_t>;  // a factor and one of its alternatives
  struct Member {
    Picks picks;
    bool judged = false;
    bool independent = false;
    std::vector<Choice> false_in_witness;
  };

  std::optional<Picks> uncovered();
  void admit(Picks picks);
  void filter();
  Truth judge_member(Member& member);
  [[nodiscard]] Terms statements(const Picks& picks) const;

  const std::vector<Alternatives>& factors_;
  const Terms& unwanted_;
  Prover& prover_;
  const Knowledge* knowledge_;
  std::vector<Terms> denials_;
  std::vector<std::uint32_t> varying_;  // the factors with a choice
  BestFirst best_first_;
  std::vector<Member> members_;
  std::vector<Picks>
      left_open_;  // dropped or undecided in a way that the reasoner cannot see from `members_`
  std::set<Picks> seen_;
  std::size_t unwanted_dropped_ = 0;
};

}  // namespace surmise
