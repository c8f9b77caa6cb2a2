#include "match/cover/few_items.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "match/tuning.hpp"

namespace surmise::match {
namespace {

// Tries all choices up to some cost, and then raises that to the least that was too much.
class Enumeration {
 public:
  explicit Enumeration(const CoverProblem& problem)
      : problem_(problem),
        words_(problem.sets.size() / word + 1),
        met_(problem.costs.size() * words_),
        unmet_((tuning::most_items_enumerated + 1) * words_),
        conflicts_(transposed(problem.conflicts, problem.costs.size())),
        barred_(problem.costs.size()) {
    for (std::size_t set = 0; set < problem.sets.size(); ++set) {
      const std::uint64_t bit = std::uint64_t{1} << (set % word);
      unmet_[set / word] |= bit;
      for (const Item item : problem.sets[set]) met_[item * words_ + set / word] |= bit;
    }
  }

  std::optional<Items> run(double floor) {
    for (double limit = floor; !gave_up_ && limit < infinity; limit = std::exchange(next_limit_, infinity)) {
      if (!complete(0, limit)) continue;
      std::sort(chosen_.begin(), chosen_.end());
      return chosen_;
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t word = 64;
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  [[nodiscard]] const Items* first_unmet_set() const {
    for (std::size_t i = 0; i < words_; ++i) {
      if (const std::uint64_t bits = unmet_[chosen_.size() * words_ + i])
        return &problem_.sets[i * word + std::countr_zero(bits)];
    }
    return nullptr;
  }

  bool complete(double spent, double limit) {
    const Items* const set = first_unmet_set();
    if (set == nullptr) return true;
    steps_ += 1 + set->size() / 8;
    gave_up_ = gave_up_ || steps_ > tuning::steps_to_enumerate;
    const std::size_t earlier = bars_.size();
    for (const Item item : *set) {
      const double cost = spent + problem_.costs[item];
      if (cost > limit) next_limit_ = std::min(next_limit_, cost);
      if (cost > limit || barred_[item] != 0) continue;
      gave_up_ = gave_up_ || chosen_.size() == tuning::most_items_enumerated;
      if (gave_up_) break;
      if (choose(item) && complete(cost, limit)) return true;
      chosen_.pop_back();
      barred_[bars_.emplace_back(item)] = 1;  // all choices with it have been tried
    }
    for (; bars_.size() > earlier; bars_.pop_back()) barred_[bars_.back()] = 0;
    return false;
  }

  // False if that makes a conflict.
  bool choose(Item item) {
    const std::size_t before = chosen_.size() * words_;
    for (std::size_t i = 0; i < words_; ++i)
      unmet_[before + words_ + i] = unmet_[before + i] & ~met_[item * words_ + i];
    chosen_.push_back(item);
    const auto is_chosen = [&](Item other) {
      return std::find(chosen_.begin(), chosen_.end(), other) != chosen_.end();
    };
    return std::none_of(conflicts_[item].begin(), conflicts_[item].end(), [&](std::uint32_t conflict) {
      return std::all_of(problem_.conflicts[conflict].begin(), problem_.conflicts[conflict].end(), is_chosen);
    });
  }

  const CoverProblem& problem_;
  std::size_t words_;                 // in a set of sets
  std::vector<std::uint64_t> met_;    // such a set for each item
  std::vector<std::uint64_t> unmet_;  // and for each number of chosen items
  std::vector<Items> conflicts_;      // by item
  std::vector<std::uint8_t> barred_;  // by item
  std::vector<Item> bars_;
  std::vector<Item> chosen_;
  double next_limit_ = infinity;
  std::size_t steps_ = 0;
  bool gave_up_ = false;
};

}  // namespace

std::optional<Items> cheapest_of_few_items(const CoverProblem& problem, const Items& floor) {
  if (floor.empty() || floor.size() > tuning::most_items_enumerated) return std::nullopt;
  return Enumeration(problem).run(problem.cost(floor));
}

}  // namespace surmise::match
