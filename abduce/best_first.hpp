// The combinations of one alternative from each factor, cheapest first, without building the product.
#pragma once

#include <optional>
#include <queue>

#include "filter/ranking.hpp"
#include "logic/budget.hpp"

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
  // With its reach: the factors in `order_` up to the last one whose pick is raised.
  using Entry = std::tuple<Cost, Picks, std::size_t>;

  void push(Picks picks, std::size_t reach);

  const std::vector<Alternatives>& factors_;
  std::vector<std::uint32_t> order_;  // the factors with a choice, by what their second alternative adds
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

// Each combination as one explanation, which empties the classes that its parts do.
Alternatives combined(std::span<const Picks> combinations, const std::vector<Alternatives>& factors,
                      const Ranking& ranking, const Budget& budget);
inline Candidate combined(const Picks& picks, const std::vector<Alternatives>& factors,
                          const Ranking& ranking) {
  return combined({&picks, 1}, factors, ranking, {}).front();
}

}  // namespace surmise
