// The combinations of one alternative from each factor, cheapest first, without building the product.
#pragma once

#include <optional>
#include <queue>

#include "filter/ranking.hpp"

namespace surmise {

using Alternatives = std::vector<Candidate>;
using Picks = std::vector<std::uint32_t>;  // an index into each factor

class BestFirst {
 public:
  // The factors are sorted for listing, and must outlive this.
  explicit BestFirst(const std::vector<Alternatives>& factors);

  [[nodiscard]] bool exhausted() const { return queue_.empty(); }
  std::optional<Picks> next();

 private:
  using Cost =
      std::tuple<std::size_t, double, std::uint64_t, std::size_t>;  // incoherence, weight, length, places
  void push(Picks picks);

  const std::vector<Alternatives>& factors_;
  std::priority_queue<std::pair<Cost, Picks>, std::vector<std::pair<Cost, Picks>>, std::greater<>> queue_;
};

// The combination as one explanation, which empties the classes that its parts do.
Candidate combined(const Picks& picks, const std::vector<Alternatives>& factors, const Ranking& ranking);

}  // namespace surmise
