#include "match/optimiser.hpp"

#include <catch2/catch.hpp>
#include <limits>
#include <random>
#include <set>

namespace surmise::match {
namespace {

using Price = std::uint64_t;
constexpr Price no_choice = std::numeric_limits<Price>::max();

class RandomChoice {
 public:
  // The costs are `least` plus a number below `spread`.
  RandomChoice(unsigned seed, unsigned items, Price least, Price spread) : random_(seed) {
    while (prices_.size() < items)
      problem.costs.emplace_back(prices_.emplace_back(least + random_() % spread));
  }

  void add(std::vector<Items>& lists, std::size_t count, std::size_t smallest) {
    for (; count > 0; --count) {
      std::set<Item> members;
      for (const std::size_t size = smallest + random_() % 2; members.size() < size;)
        members.insert(random_() % prices_.size());
      lists.emplace_back(members.begin(), members.end());
    }
  }

  [[nodiscard]] Price price(const Items& chosen) const {
    Price sum = 0;
    for (const Item item : chosen) sum += prices_[item];
    return unmet_need(chosen) != nullptr || has_conflict(chosen) ? no_choice : sum;
  }

  // Tries each way to meet each need.
  [[nodiscard]] Price least_price(const Items& chosen = {}, std::set<Item> tried = {}) const {
    const Items* const need = unmet_need(chosen);
    if (need == nullptr || has_conflict(chosen)) return price(chosen);
    Price least = no_choice;
    for (const Item item : *need) {
      if (!tried.insert(item).second) continue;
      Items more = chosen;
      more.insert(std::upper_bound(more.begin(), more.end(), item), item);
      least = std::min(least, least_price(more, tried));
    }
    return least;
  }

  ChoiceProblem problem;

 private:
  [[nodiscard]] const Items* unmet_need(const Items& chosen) const {
    for (const Items& need : problem.needs) {
      if (std::find_first_of(need.begin(), need.end(), chosen.begin(), chosen.end()) == need.end())
        return &need;
    }
    return nullptr;
  }

  [[nodiscard]] bool has_conflict(const Items& chosen) const {
    return std::any_of(problem.conflicts.begin(), problem.conflicts.end(), [&](const Items& conflict) {
      return std::includes(chosen.begin(), chosen.end(), conflict.begin(), conflict.end());
    });
  }

  std::mt19937_64 random_;
  std::vector<Price> prices_;
};

// Each problem grows in steps, and is solved from the optimum of the step before as well as from nothing.
void check_optima(unsigned first, unsigned count, unsigned items) {
  // Equal costs, small ones, large ones that barely differ, and ones that only Z3 can take.
  const std::array<std::pair<Price, Price>, 5> costs{
      {{1, 1}, {0, 20}, {10, 5}, {20'000'000, 3}, {Price{1} << 50U, 3}}};
  Optimiser optimiser;
  for (unsigned seed = first; seed < first + count; ++seed) {
    CAPTURE(seed);
    const auto [least, spread] = costs[seed % costs.size()];
    RandomChoice choice(seed, items, least, spread);
    Items optimum;
    for (int step = 0; step < 3; ++step) {
      choice.add(choice.problem.needs, 1 + seed % items, 2 + seed % 3);
      choice.add(choice.problem.conflicts, seed % 4, 2);
      const Price expected = choice.least_price();
      if (expected == no_choice) break;
      CHECK(choice.price(optimiser.cheapest(choice.problem, {}, {})) == expected);
      optimum = optimiser.cheapest(choice.problem, optimum, {});
      CHECK(choice.price(optimum) == expected);
    }
  }
}

TEST_CASE("the optimiser agrees with trying every choice") {
  check_optima(0, 100, 16);
}

TEST_CASE("the optimiser agrees with trying every choice on 2,000 problems", "[.long]") {
  check_optima(Catch::rngSeed(), 2000, 23);
}

TEST_CASE("both optimisers stop at the time limit") {
  RandomChoice choice(1, 400, GENERATE(Price{1}, Price{1} << 50U), 2);
  choice.add(choice.problem.needs, 1000, 10);
  CHECK_THROWS_WITH(Optimiser().cheapest(choice.problem, {}, Budget(0.1, 0)), "the time limit was reached");
}

}  // namespace
}  // namespace surmise::match
