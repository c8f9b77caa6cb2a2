#include "abduce/best_first.hpp"

#include <cassert>

#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {

namespace {

// Incoherence, weight and length: what the order of listing adds up.
using Price = std::tuple<int, double, std::int64_t>;

Price price_of_raising(const Alternatives& factor) {
  const Candidate& first = factor[0];
  const Candidate& second = factor[1];
  return {first.emptied.empty() && !second.emptied.empty(), second.weight - first.weight,
          static_cast<std::int64_t>(second.length - first.length)};
}

Terms without_repeats(const Terms& terms) {
  TermSet seen;
  Terms firsts;
  ranges::copy_if(terms, ranges::back_inserter(firsts), [&](Term term) { return seen.insert(term).second; });
  return firsts;
}

// The axioms of the combinations, in alphabetical order.
Terms axioms_picked(std::span<const Picks> combinations, const std::vector<Alternatives>& factors) {
  Terms axioms;
  for (const Picks& picks : combinations) {
    for (std::size_t factor = 0; factor < picks.size(); ++factor) {
      if (&picks == combinations.data() || picks[factor] != combinations.front()[factor])
        append(axioms, factors[factor][picks[factor]].axioms);
    }
  }
  sort_alphabetically(axioms);
  return axioms;
}

}  // namespace

BestFirst::BestFirst(const std::vector<Alternatives>& factors) : factors_(factors) {
  assert(ranges::all_of(factors, [](const Alternatives& factor) {
    return std::is_sorted(factor.begin(), factor.end(), is_listed_before);
  }));
  for (auto factor = static_cast<std::uint32_t>(factors.size()); factor-- > 0;) {
    if (factors[factor].size() > 1) order_.push_back(factor);
  }
  sort_stably(order_, [&](std::uint32_t a, std::uint32_t b) {
    return price_of_raising(factors[a]) < price_of_raising(factors[b]);
  });
  if (ranges::none_of(factors, [](const Alternatives& factor) { return factor.empty(); }))
    push(Picks(factors.size(), 0), 0);
}

void BestFirst::push(Picks picks, std::size_t reach) {
  Cost cost;
  auto& [incoherence, weight, length, places] = cost;
  for (std::size_t factor = 0; factor < picks.size(); ++factor) {
    const Candidate& alternative = factors_[factor][picks[factor]];
    incoherence += alternative.emptied.empty() ? 0 : 1;
    weight += alternative.weight;
    length += alternative.length;
    places += picks[factor];
  }
  queue_.emplace(cost, std::move(picks), reach);
}

// Each combination follows from one other, which costs no more: by raising the last raised pick again, by
// raising the next one too, or by raising the next one instead.
std::optional<Picks> BestFirst::next() {
  if (queue_.empty()) return std::nullopt;
  const auto [cost, picks, reach] = queue_.top();
  queue_.pop();
  const auto raised = [&](Picks changed, std::size_t place) {
    ++changed[order_[place]];
    return changed;
  };
  const bool has_next = reach < order_.size();
  if (has_next) push(raised(picks, reach), reach + 1);
  if (reach == 0) return picks;
  const std::uint32_t last = order_[reach - 1];
  if (picks[last] + 1 < factors_[last].size()) push(raised(picks, reach - 1), reach);
  if (has_next && picks[last] == 1) {
    Picks instead = raised(picks, reach);
    instead[last] = 0;
    push(std::move(instead), reach + 1);
  }
  return picks;
}

// Comparing names is slow, so the axioms are put in order once for all.
Alternatives combined(std::span<const Picks> combinations, const std::vector<Alternatives>& factors,
                      const Ranking& ranking, const Budget& budget) {
  const Terms in_order = axioms_picked(combinations, factors);
  TermMap<std::uint32_t> place_of;
  for (const Axiom axiom : in_order) place_of.emplace(axiom, place_of.size());
  Alternatives explanations;
  for (const Picks& picks : combinations) {
    std::vector<std::uint32_t> places;
    Terms statements;
    Terms emptied;
    for (std::size_t factor = 0; factor < picks.size(); ++factor) {
      budget.check();
      const Candidate& part = factors[factor][picks[factor]];
      for (const Axiom axiom : part.axioms) places.push_back(place_of.at(axiom));
      statements.push_back(part.statement);
      append(emptied, part.emptied);
    }
    sort_unique(places);
    Terms axioms;
    for (const std::uint32_t place : places) axioms.push_back(in_order[place]);
    explanations.push_back(ranking.candidate(std::move(axioms), conjunction(std::move(statements))));
    explanations.back().emptied = without_repeats(emptied);
  }
  return explanations;
}

}  // namespace surmise
