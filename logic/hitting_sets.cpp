#include "logic/hitting_sets.hpp"

#include <bit>

namespace surmise {
namespace {

using Item = HittingSets::Item;
using Items = HittingSets::Items;
using Bits = std::vector<std::uint64_t>;
constexpr std::size_t word = 64;

void clear(Bits& bits, Item item) {
  bits[item / word] &= ~(std::uint64_t{1} << (item % word));
}

std::size_t count_common(const Bits& a, const Bits& b) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) count += static_cast<std::size_t>(std::popcount(a[i] & b[i]));
  return count;
}

Items common(const Bits& a, const Bits& b) {
  Items items;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::uint64_t rest = a[i] & b[i]; rest != 0; rest &= rest - 1)
      items.push_back(static_cast<Item>(i * word + static_cast<std::size_t>(std::countr_zero(rest))));
  }
  return items;
}

}  // namespace

HittingSets::HittingSets(std::size_t items, const Budget& budget)
    : budget_(budget),
      possible_(items / word + 1, ~std::uint64_t{0}),
      sets_with_(items),
      conflicts_with_(items),
      is_chosen_(items),
      sole_(items) {}

void HittingSets::add_set(const Items& set) {
  Set added{Bits(possible_.size())};
  for (const Item item : set) {
    added.items[item / word] |= std::uint64_t{1} << (item % word);
    sets_with_[item].push_back(static_cast<std::uint32_t>(sets_.size()));
  }
  sets_.push_back(std::move(added));
}

void HittingSets::add_conflict(const Items& conflict) {
  Conflict added{0, 0};
  for (const Item item : conflict) {
    conflicts_with_[item].push_back(static_cast<std::uint32_t>(conflicts_.size()));
    if (is_chosen_[item]) continue;
    ++added.missing;
    added.sum += item;
  }
  if (added.missing == 0) ++violated_;
  if (conflict.size() == 1) clear(possible_, conflict[0]);
  conflicts_.push_back(added);
}

// Also takes from `allowed` each item that would now complete a conflict.
void HittingSets::choose(Item item, Bits& allowed) {
  chosen_.push_back(item);
  is_chosen_[item] = true;
  for (const std::uint32_t number : sets_with_[item]) {
    Set& set = sets_[number];
    if (set.met == 0) ++sole_[item];
    if (set.met == 1) --sole_[set.sum];
    ++set.met;
    set.sum += item;
  }
  for (const std::uint32_t number : conflicts_with_[item]) {
    Conflict& conflict = conflicts_[number];
    conflict.sum -= item;
    if (--conflict.missing == 0) ++violated_;
    if (conflict.missing == 1) clear(allowed, conflict.sum);
  }
}

void HittingSets::unchoose() {
  const Item item = chosen_.back();
  chosen_.pop_back();
  is_chosen_[item] = false;
  for (const std::uint32_t number : sets_with_[item]) {
    Set& set = sets_[number];
    --set.met;
    set.sum -= item;
    if (set.met == 0) --sole_[item];
    if (set.met == 1) ++sole_[set.sum];
  }
  for (const std::uint32_t number : conflicts_with_[item]) {
    Conflict& conflict = conflicts_[number];
    if (conflict.missing++ == 0) --violated_;
    conflict.sum += item;
  }
}

bool HittingSets::is_dead_end() const {
  return violated_ > 0 ||
         std::any_of(chosen_.begin(), chosen_.end(), [&](Item item) { return sole_[item] == 0; });
}

// The unmet set with the fewest allowed items; none if all are met.
const HittingSets::Set* HittingSets::tightest_set(const Bits& allowed) const {
  const Set* tightest = nullptr;
  std::size_t fewest = SIZE_MAX;
  for (const Set& set : sets_) {
    if (set.met > 0) continue;
    const std::size_t count = count_common(set.items, allowed);
    if (count == 0) return &set;
    if (count < fewest) std::tie(tightest, fewest) = std::pair(&set, count);
  }
  return tightest;
}

// How many unmet sets, starting with `first`, share no allowed item: each takes a item of its own.
std::size_t HittingSets::disjoint_sets(const Set& first, const Bits& allowed) const {
  Bits taken(allowed.size());
  std::size_t count = 0;
  const auto take = [&](const Set& set) {
    for (std::size_t i = 0; i < taken.size(); ++i) taken[i] |= set.items[i] & allowed[i];
    ++count;
  };
  take(first);
  for (const Set& set : sets_) {
    if (set.met == 0 && count_common(set.items, taken) == 0) take(set);
  }
  return count;
}

std::optional<std::size_t> HittingSets::enumerate(std::size_t length,
                                                  const std::function<void(const Items&)>& visit) {
  std::optional<std::size_t> longer;
  const auto frame_for = [&](Bits allowed) -> Frame {
    ++nodes_;
    if (is_dead_end()) return {};
    const Set* set = tightest_set(allowed);
    if (set == nullptr) {
      Items items = chosen_;
      std::sort(items.begin(), items.end());
      if (items.size() == length || length == any_length) visit(items);
      if (length == any_length) set = tightest_set(allowed);
      if (set == nullptr) return {};
    }
    Items branches = common(set->items, allowed);
    if (branches.empty()) return {};
    if (const std::size_t least = chosen_.size() + disjoint_sets(*set, allowed); least > length) {
      longer = std::min(least, longer.value_or(least));
      return {};
    }
    std::reverse(branches.begin(), branches.end());
    return {std::move(allowed), std::move(branches)};
  };
  std::vector<Frame> stack{frame_for(possible_)};
  while (!stack.empty()) {
    budget_.check();
    Frame& frame = stack.back();
    if (frame.branches.empty() || violated_ > 0) {
      stack.pop_back();
      if (!stack.empty()) unchoose();
      continue;
    }
    const Item item = frame.branches.back();
    frame.branches.pop_back();
    clear(frame.allowed, item);  // the later branches leave it out, so that no set is met twice
    Bits allowed = frame.allowed;
    choose(item, allowed);
    stack.push_back(frame_for(std::move(allowed)));
  }
  return longer;
}

}  // namespace surmise
