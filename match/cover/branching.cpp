#include "match/cover/branching.hpp"

#include <algorithm>

#include "match/tuning.hpp"

namespace surmise::match {
namespace {

bool is_fraction(double primal) {
  return primal > 1e-3 && primal < 1 - 1e-3;
}

// Leaving an item out gains little as a rule, so that branch decides the size of the tree and counts twice.
double merit(double if_left_out, double if_taken) {
  constexpr double least = 1e-6;
  return std::max(if_left_out, least) * std::max(if_left_out, least) * std::max(if_taken, least);
}

}  // namespace

std::optional<Item> Branching::choose(const Relaxation& relaxation, const std::vector<double>& urgency,
                                      double cutoff, const Budget& budget) {
  const std::vector<double> primals = relaxation.primals();
  const auto rated = [&](Item item, const auto& gain) {
    const double if_left_out = gain({item, false, primals[item]});
    return std::pair(urgency[item] * merit(if_left_out, gain({item, true, primals[item]})), item);
  };
  std::vector<std::pair<double, Item>> ratings;
  for (Item item = 0; item < primals.size(); ++item) {
    if (urgency[item] > 0 && is_fraction(primals[item]))
      ratings.push_back(rated(item, [&](const Decision& decision) { return expected_gain(decision); }));
  }
  if (ratings.empty()) return std::nullopt;
  const auto end = ratings.begin() +
                   static_cast<std::ptrdiff_t>(std::min(tuning::items_tried_for_a_branch, ratings.size()));
  std::partial_sort(ratings.begin(), end, ratings.end(), std::greater());
  for (auto rating = ratings.begin(); rating != end; ++rating) {
    if (gains_[rating->second][0].count >= tuning::trials_of_an_item) continue;
    *rating = rated(rating->second, [&](const Decision& decision) {
      return tried_gain(decision, relaxation, cutoff, budget);
    });
  }
  return std::max_element(ratings.begin(), end)->second;
}

void Branching::learn(const Decision& decision, double gain) {
  if (!is_fraction(decision.primal)) return;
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
  relaxation.solve(cutoff, tuning::trial_pivots, budget);
  const double gain = std::max(0.0, std::min(cutoff, relaxation.cost()) - before);
  learn(decision, gain);
  return gain;
}

}  // namespace surmise::match
