#include "match/optimiser.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/seeds.hpp"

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
    const Bits bits = as_bits(chosen);
    Price sum = 0;
    for (const Item item : chosen) sum += prices_[item];
    const auto is_unmet = [&](const Items& set) { return (as_bits(set) & bits) == 0; };
    const auto is_whole = [&](const Items& conflict) { return (as_bits(conflict) & ~bits) == 0; };
    const bool fails = std::any_of(problem.sets.begin(), problem.sets.end(), is_unmet) ||
                       std::any_of(problem.conflicts.begin(), problem.conflicts.end(), is_whole);
    return fails ? no_choice : sum;
  }

  [[nodiscard]] Price least_price() const {
    Items chosen;
    Price least = no_choice;
    try_each_way(0, chosen, 0, 0, least);
    return least;
  }

  ChoiceProblem problem;

 private:
  using Bits = std::uint32_t;

  static Bits as_bits(const Items& items) {
    Bits bits = 0;
    for (const Item item : items) bits |= Bits{1} << item;
    return bits;
  }

  // Meets the sets from `first` on in every way that spends less than `least`.
  void try_each_way(std::size_t first, Items& chosen, Bits tried, Price spent, Price& least) const {
    if (spent >= least) return;
    const Bits bits = as_bits(chosen);
    while (first < problem.sets.size() && (as_bits(problem.sets[first]) & bits) != 0) ++first;
    if (first == problem.sets.size()) {
      least = std::min(least, price(chosen));
      return;
    }
    for (const Item item : problem.sets[first]) {
      if ((tried >> item & 1U) != 0) continue;
      tried |= Bits{1} << item;
      chosen.push_back(item);
      try_each_way(first + 1, chosen, tried, spent + prices_[item], least);
      chosen.pop_back();
    }
  }

  std::mt19937_64 random_;
  std::vector<Price> prices_;
};

// Each problem grows in steps, and is solved from the optimum of the step before as well as from nothing.
TEST_CASE("the optimiser agrees with trying every choice") {
  constexpr unsigned items = 16;
  // Equal costs, small ones, large ones that barely differ, and ones that only Z3 can take.
  const std::array<std::pair<Price, Price>, 5> costs{
      {{1, 1}, {0, 20}, {10, 5}, {20'000'000, 3}, {Price{1} << 50U, 3}}};
  Optimiser optimiser;
  for (const unsigned seed : seeds(100)) {
    CAPTURE(seed);
    const auto [least, spread] = costs[seed % costs.size()];
    RandomChoice choice(seed, items, least, spread);
    Items optimum;
    for (int step = 0; step < 3; ++step) {
      choice.add(choice.problem.sets, 1 + seed % items, 2 + seed % 3);
      choice.add(choice.problem.conflicts, seed % 4, 2);
      const Price expected = choice.least_price();
      if (expected == no_choice) break;
      CHECK(choice.price(optimiser.cheapest(choice.problem, {}, {})) == expected);
      optimum = optimiser.cheapest(choice.problem, optimum, {});
      CHECK(choice.price(optimum) == expected);
    }
  }
}

TEST_CASE("both optimisers stop at the time limit") {
  RandomChoice choice(1, 400, GENERATE(Price{1}, Price{1} << 50U), 2);
  choice.add(choice.problem.sets, 1000, 10);
  CHECK_THROWS_WITH(Optimiser().cheapest(choice.problem, {}, Budget(0.1, 0)), "the time limit was reached");
}

}  // namespace
}  // namespace surmise::match
