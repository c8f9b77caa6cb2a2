#include "filter/best_first.hpp"

#include <algorithm>

namespace surmise {

BestFirst::BestFirst(const std::vector<Alternatives>& factors) : factors_(factors) {
  if (std::none_of(factors.begin(), factors.end(), [](const Alternatives& factor) { return factor.empty(); }))
    push(Picks(factors.size(), 0));
}

void BestFirst::push(Picks picks) {
  Cost cost;
  auto& [emptying, weight, length, places] = cost;
  for (std::size_t factor = 0; factor < picks.size(); ++factor) {
    const Candidate& alternative = factors_[factor][picks[factor]];
    emptying += alternative.emptied.empty() ? 0 : 1;
    weight += alternative.weight;
    length += alternative.length;
    places += picks[factor];
  }
  queue_.emplace(cost, std::move(picks));
}

std::optional<Picks> BestFirst::next() {
  if (queue_.empty()) return std::nullopt;
  Picks picks = queue_.top().second;
  queue_.pop();
  // Each combination has one parent: itself with the last raised pick one lower.
  for (std::size_t factor = picks.size(); factor-- > 0;) {
    if (picks[factor] + 1 < factors_[factor].size()) {
      Picks child = picks;
      ++child[factor];
      push(std::move(child));
    }
    if (picks[factor] != 0) break;
  }
  return picks;
}

Terms axioms_of(const Picks& picks, const std::vector<Alternatives>& factors) {
  Terms axioms;
  for (std::size_t factor = 0; factor < picks.size(); ++factor) {
    const Terms& more = factors[factor][picks[factor]].axioms;
    axioms.insert(axioms.end(), more.begin(), more.end());
  }
  sort_alphabetically(axioms);
  return axioms;
}

}  // namespace surmise
