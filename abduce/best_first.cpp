#include "abduce/best_first.hpp"

#include <cassert>

#include "logic/ranges.hpp"

namespace surmise {

BestFirst::BestFirst(const std::vector<Alternatives>& factors) : factors_(factors) {
  assert(ranges::all_of(factors, [](const Alternatives& factor) {
    return std::is_sorted(factor.begin(), factor.end(), is_listed_before);
  }));
  if (ranges::none_of(factors, [](const Alternatives& factor) { return factor.empty(); }))
    push(Picks(factors.size(), 0));
}

void BestFirst::push(Picks picks) {
  Cost cost;
  auto& [incoherence, weight, length, places] = cost;
  for (std::size_t factor = 0; factor < picks.size(); ++factor) {
    const Candidate& alternative = factors_[factor][picks[factor]];
    incoherence += alternative.emptied.empty() ? 0 : 1;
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

Candidate combined(const Picks& picks, const std::vector<Alternatives>& factors, const Ranking& ranking) {
  Terms axioms;
  Terms emptied;
  for (std::size_t factor = 0; factor < picks.size(); ++factor) {
    const Candidate& part = factors[factor][picks[factor]];
    axioms.insert(axioms.end(), part.axioms.begin(), part.axioms.end());
    ranges::copy_if(part.emptied, ranges::back_inserter(emptied),
                    [&](Concept name) { return !ranges::contains(emptied, name); });
  }
  sort_alphabetically(axioms);
  Candidate joint = ranking.candidate(std::move(axioms));
  joint.emptied = std::move(emptied);
  return joint;
}

}  // namespace surmise
