// Takes the explanations that a search finds, shortest first.
#pragma once

#include "abduce/answer.hpp"
#include "hitting_set/fact_checks.hpp"

namespace surmise::hitting_set {

// Ends a search that has found all that was asked for.
struct Enough : std::exception {};

class Listing {
 public:
  Listing(const Question& question, const Options& options, FactChecks& checks);

  // May throw Enough.
  void add(const Facts& explanation);

  // The search has added all explanations up to this length, or all that there are.
  void close_length(std::size_t length);
  void close() { complete_ = true; }

  [[nodiscard]] bool allows(std::size_t length) const {
    return options_.max_length == 0 || length <= options_.max_length;
  }
  [[nodiscard]] bool empty() const { return found_.empty(); }

  // Drops each explanation that entails another. Of equivalent ones the first stays.
  void keep_semantically_minimal();

  // Fills in the explanations, the status and how far the list is complete.
  void write(Answer& answer);

  std::uint64_t nodes = 0;  // of the search, for the statistics

 private:
  [[nodiscard]] Terms axioms_of(const Facts& facts) const;

  const Question& question_;
  const Options& options_;
  FactChecks& checks_;
  Terms unwanted_;  // as statements
  std::vector<Facts> found_;
  std::size_t dropped_ = 0;
  std::size_t closed_length_ = 0;
  bool complete_ = false;
};

}  // namespace surmise::hitting_set
