#include "match/cover/local_search.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <tuple>

namespace surmise::match {
namespace {

class LocalSearch {
 public:
  explicit LocalSearch(const CoverProblem& problem)
      : problem_(problem),
        met_(transposed(problem.sets, problem.costs.size())),
        conflicts_(transposed(problem.conflicts, problem.costs.size())),
        items_(problem.costs.size()),
        sets_(problem.sets.size()),
        unmet_(problem.sets.size()) {
    std::iota(unmet_.begin(), unmet_.end(), 0);
    for (Item item = 0; item < items_.size(); ++item)
      items_[item].stake = static_cast<double>(met_[item].size());
  }

  std::optional<Items> run(double bound, std::size_t swaps, const Budget& budget) {
    std::optional<Items> best;
    std::minstd_rand random(swaps);
    for (now_ = 1; removals_ <= swaps; ++now_) {
      budget.check();
      const Item added = best_addition(problem_.sets[unmet_[random() % unmet_.size()]]);
      flip(added);
      resolve_conflicts(added);
      while (cost_ >= bound || unmet_.empty()) {
        if (cost_ < bound) {
          best = chosen_;
          bound = cost_;
        }
        if (bound == 0) return best;
        flip(best_removal());
      }
      for (const std::uint32_t set : unmet_) {
        ++sets_[set].weight;
        for (const Item item : problem_.sets[set]) ++items_[item].stake;
      }
    }
    return best;
  }

 private:
  struct ItemState {
    bool chosen = false;
    double stake = 0;         // the weight of the sets that a flip of the item would meet or leave unmet
    std::size_t flipped = 0;  // when it last was
  };
  struct SetState {
    std::uint32_t times_met = 0;
    double weight = 1;
  };

  [[nodiscard]] double worth(Item item) const { return items_[item].stake / (problem_.costs[item] + 0.01); }
  [[nodiscard]] bool is_recent(Item item, std::size_t swaps) const {
    return items_[item].flipped + swaps >= now_;
  }

  // Both avoid undoing what was just done, and prefer the item that has rested longest.
  [[nodiscard]] Item best_addition(const Items& set) const {
    const auto rank = [&](Item item) {
      return std::tuple(is_recent(item, 2), -worth(item), items_[item].flipped);
    };
    return *std::min_element(set.begin(), set.end(), [&](Item a, Item b) { return rank(a) < rank(b); });
  }

  [[nodiscard]] Item best_removal() const {
    const auto rank = [&](Item item) {
      return std::tuple(is_recent(item, 0), worth(item), items_[item].flipped);
    };
    return *std::min_element(chosen_.begin(), chosen_.end(),
                             [&](Item a, Item b) { return rank(a) < rank(b); });
  }

  void resolve_conflicts(Item added) {
    for (const std::uint32_t conflict : conflicts_[added]) {
      const Items& members = problem_.conflicts[conflict];
      if (!std::all_of(members.begin(), members.end(), [&](Item item) { return items_[item].chosen; }))
        continue;
      flip(*std::min_element(members.begin(), members.end(),
                             [&](Item a, Item b) { return items_[a].flipped < items_[b].flipped; }));
    }
  }

  void flip(Item item) {
    const bool adding = items_[item].chosen = !items_[item].chosen;
    const double sign = adding ? 1 : -1;
    items_[item].flipped = now_;
    if (!adding) ++removals_;
    cost_ += sign * problem_.costs[item];
    toggle(chosen_, item, adding);
    for (const std::uint32_t set : met_[item]) {
      const std::uint32_t others = adding ? sets_[set].times_met++ : --sets_[set].times_met;
      if (others > 1) continue;
      if (others == 0) toggle(unmet_, set, !adding);
      for (const Item other : problem_.sets[set]) {
        if (other != item && (others == 0 || items_[other].chosen))
          items_[other].stake -= sign * sets_[set].weight;
      }
    }
  }

  static void toggle(Items& sorted, std::uint32_t member, bool adding) {
    const auto place = std::lower_bound(sorted.begin(), sorted.end(), member);
    adding ? sorted.insert(place, member) : sorted.erase(place);
  }

  const CoverProblem& problem_;
  std::vector<Items> met_;        // by item
  std::vector<Items> conflicts_;  // by item
  std::vector<ItemState> items_;
  std::vector<SetState> sets_;
  Items unmet_;
  Items chosen_;
  double cost_ = 0;
  std::size_t now_ = 0;
  std::size_t removals_ = 0;
};

}  // namespace

std::optional<Items> search_locally(const CoverProblem& problem, double bound, std::size_t swaps,
                                    const Budget& budget) {
  return LocalSearch(problem).run(bound, swaps, budget);
}

}  // namespace surmise::match
