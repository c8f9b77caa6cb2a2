#include "match/cover/branching.hpp"

#include <algorithm>

namespace surmise::match {
namespace {

constexpr std::size_t shortlist = 8;
constexpr double trials = 8;
constexpr std::size_t trial_pivots = 20;

bool is_fraction(double share) {
  return share > 1e-3 && share < 1 - 1e-3;
}

// Leaving an item out gains little as a rule, so that branch decides the size of the tree and counts twice.
double merit(double if_left_out, double if_taken) {
  constexpr double least = 1e-6;
  return std::max(if_left_out, least) * std::max(if_left_out, least) * std::max(if_taken, least);
}

}  // namespace

std::optional<Item> Branching::choose(const Relaxation& relaxation, const std::vector<double>& urgency,
                                      double cutoff, const Budget& budget) {
  const std::vector<double> shares = relaxation.shares();
  const auto rated = [&](Item item, const auto& gain) {
    const double if_left_out = gain({item, false, shares[item]});
    return std::pair(urgency[item] * merit(if_left_out, gain({item, true, shares[item]})), item);
  };
  std::vector<std::pair<double, Item>> ratings;
  for (Item item = 0; item < shares.size(); ++item) {
    if (urgency[item] > 0 && is_fraction(shares[item]))
      ratings.push_back(rated(item, [&](const Decision& decision) { return expected_gain(decision); }));
  }
  if (ratings.empty()) return std::nullopt;
  const auto end = ratings.begin() + static_cast<std::ptrdiff_t>(std::min(shortlist, ratings.size()));
  std::partial_sort(ratings.begin(), end, ratings.end(), std::greater());
  for (auto rating = ratings.begin(); rating != end; ++rating) {
    if (gains_[rating->second][0].count >= trials) continue;
    *rating = rated(rating->second, [&](const Decision& decision) {
      return tried_gain(decision, relaxation, cutoff, budget);
    });
  }
  return std::max_element(ratings.begin(), end)->second;
}

void Branching::learn(const Decision& decision, double gain) {
  if (!is_fraction(decision.share)) return;
  const std::size_t branch = decision.taken ? 1 : 0;
  for (Mean* mean : {&gains_[decision.item][branch], &overall_[branch]}) {
    mean->sum += std::max(0.0, gain) / decision.distance();
    ++mean->count;
  }
}

double Branching::expected_gain(const Decision& decision) const {
  const std::size_t branch = decision.taken ? 1 : 0;
  const Mean& own = gains_[decision.item][branch];
  const Mean& mean = own.count > 0 ? own : overall_[branch];
  return decision.distance() * (mean.count > 0 ? mean.sum / mean.count : 1);
}

double Branching::tried_gain(const Decision& decision, Relaxation relaxation, double cutoff,
                             const Budget& budget) {
  const double before = relaxation.cost();
  relaxation.decide(decision.item, decision.taken);
  relaxation.solve(cutoff, trial_pivots, budget);
  const double gain = std::max(0.0, std::min(cutoff, relaxation.cost()) - before);
  learn(decision, gain);
  return gain;
}

}  // namespace surmise::match
