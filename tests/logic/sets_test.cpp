#include <bit>
#include <random>
#include <set>

#include "logic/hitting_sets.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/number.hpp"
#include "logic/table.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/seeds.hpp"

namespace surmise {
namespace {

using Items = HittingSets::Items;

unsigned mask_of(const Items& items) {
  unsigned mask = 0;
  for (const unsigned item : items) mask |= 1U << item;
  return mask;
}

TEST_CASE("a minimal subset of two among a thousand takes few calls") {
  std::vector<int> members(1000);
  std::iota(members.begin(), members.end(), 0);
  unsigned calls = 0;
  const auto suffices = [&](const std::vector<int>& rest) {
    ++calls;
    return std::count(rest.begin(), rest.end(), 17) + std::count(rest.begin(), rest.end(), 600) == 2;
  };
  CHECK(minimal_subset(members, suffices) == std::vector{17, 600});
  CHECK(calls < 100);
}

TEST_CASE("minimal hitting sets agree with trying every set") {
  constexpr unsigned items = 8;
  const Budget budget;
  for (const unsigned seed : seeds(100)) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const auto draw = [&] {
      std::set<HittingSets::Item> drawn;
      for (int i = 0; i < 3; ++i) drawn.insert(random() % items);
      return Items(drawn.begin(), drawn.end());
    };
    HittingSets search(items, budget);
    std::vector<unsigned> sets;
    for (unsigned count = 1 + seed % 6; count > 0; --count) {
      const Items set = draw();
      search.add_set(set);
      sets.push_back(mask_of(set));
    }
    const Items conflict = draw();
    search.add_conflict(conflict);

    const auto hits = [&](unsigned mask) {
      return std::all_of(sets.begin(), sets.end(), [&](unsigned set) { return (set & mask) != 0; });
    };
    std::vector<unsigned> expected;
    for (unsigned mask = 0; mask < 1U << items; ++mask) {
      bool is_wanted = hits(mask) && (mask_of(conflict) & ~mask) != 0;
      for (unsigned bit = 1; bit <= mask; bit *= 2) is_wanted &= (mask & bit) == 0 || !hits(mask ^ bit);
      if (is_wanted) expected.push_back(mask);
    }
    std::vector<unsigned> found;
    for (std::optional<std::size_t> length = 0; length;)
      length = search.enumerate(*length, [&](const Items& one) { found.push_back(mask_of(one)); });
    CHECK_THAT(found, UnorderedEquals(expected));
  }
}

TEST_CASE("a row of a table keeps the order of its values") {
  Table<char> table;
  for (const auto& [row, value] : {std::pair{2, 'c'}, {0, 'x'}, {2, 'a'}}) table.add(row, value);
  table.finish();
  CHECK(std::string(table[2].begin(), table[2].end()) == "ca");
  CHECK(table[1].empty());
  CHECK(table[3].empty());
}

TEST_CASE("decimals are exact at any length") {
  CHECK(Decimal::parse("0.1")->value() * 3 == Decimal::parse("0.30")->value());
  CHECK(Decimal::parse("0012345678901234567890123456789012345.500")->text() ==
        "12345678901234567890123456789012345.5");
  CHECK_FALSE(Decimal::parse("1.2.3"));
  CHECK_FALSE(Decimal::parse("."));
}

}  // namespace
}  // namespace surmise
