#include "hitting_set/transversals.hpp"

#include <bit>

namespace surmise::hitting_set {
namespace {

using Bits = std::vector<std::uint64_t>;
constexpr std::size_t word = 64;

void clear(Bits& bits, Fact fact) {
  bits[fact / word] &= ~(std::uint64_t{1} << (fact % word));
}

std::size_t count_common(const Bits& a, const Bits& b) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) count += static_cast<std::size_t>(std::popcount(a[i] & b[i]));
  return count;
}

Facts common(const Bits& a, const Bits& b) {
  Facts facts;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::uint64_t rest = a[i] & b[i]; rest != 0; rest &= rest - 1)
      facts.push_back(static_cast<Fact>(i * word + static_cast<std::size_t>(std::countr_zero(rest))));
  }
  return facts;
}

}  // namespace

Transversals::Transversals(std::size_t facts, const Budget& budget)
    : budget_(budget),
      possible_(facts / word + 1, ~std::uint64_t{0}),
      sets_with_(facts),
      conflicts_with_(facts),
      is_chosen_(facts),
      sole_(facts) {}

void Transversals::add_set(const Facts& need) {
  Set added{Bits(possible_.size())};
  for (const Fact fact : need) {
    added.facts[fact / word] |= std::uint64_t{1} << (fact % word);
    sets_with_[fact].push_back(static_cast<std::uint32_t>(sets_.size()));
  }
  sets_.push_back(std::move(added));
}

void Transversals::add_conflict(const Facts& conflict) {
  Conflict added{0, 0};
  for (const Fact fact : conflict) {
    conflicts_with_[fact].push_back(static_cast<std::uint32_t>(conflicts_.size()));
    if (is_chosen_[fact]) continue;
    ++added.missing;
    added.sum += fact;
  }
  if (added.missing == 0) ++violated_;
  if (conflict.size() == 1) clear(possible_, conflict[0]);
  conflicts_.push_back(added);
}

// Also takes from `allowed` each fact that would now complete a conflict.
void Transversals::choose(Fact fact, Bits& allowed) {
  chosen_.push_back(fact);
  is_chosen_[fact] = true;
  for (const std::uint32_t number : sets_with_[fact]) {
    Set& need = sets_[number];
    if (need.met == 0) ++sole_[fact];
    if (need.met == 1) --sole_[need.sum];
    ++need.met;
    need.sum += fact;
  }
  for (const std::uint32_t number : conflicts_with_[fact]) {
    Conflict& conflict = conflicts_[number];
    conflict.sum -= fact;
    if (--conflict.missing == 0) ++violated_;
    if (conflict.missing == 1) clear(allowed, conflict.sum);
  }
}

void Transversals::unchoose() {
  const Fact fact = chosen_.back();
  chosen_.pop_back();
  is_chosen_[fact] = false;
  for (const std::uint32_t number : sets_with_[fact]) {
    Set& need = sets_[number];
    --need.met;
    need.sum -= fact;
    if (need.met == 0) --sole_[fact];
    if (need.met == 1) ++sole_[need.sum];
  }
  for (const std::uint32_t number : conflicts_with_[fact]) {
    Conflict& conflict = conflicts_[number];
    if (conflict.missing++ == 0) --violated_;
    conflict.sum += fact;
  }
}

bool Transversals::is_dead_end() const {
  return violated_ > 0 ||
         std::any_of(chosen_.begin(), chosen_.end(), [&](Fact fact) { return sole_[fact] == 0; });
}

// The unmet need with the fewest allowed facts; none if all are met.
const Transversals::Set* Transversals::tightest_set(const Bits& allowed) const {
  const Set* tightest = nullptr;
  std::size_t fewest = SIZE_MAX;
  for (const Set& need : sets_) {
    if (need.met > 0) continue;
    const std::size_t count = count_common(need.facts, allowed);
    if (count == 0) return &need;
    if (count < fewest) std::tie(tightest, fewest) = std::pair(&need, count);
  }
  return tightest;
}

// How many unmet needs, starting with `first`, share no allowed fact: each takes a fact of its own.
std::size_t Transversals::disjoint_sets(const Set& first, const Bits& allowed) const {
  Bits taken(allowed.size());
  std::size_t count = 0;
  const auto take = [&](const Set& need) {
    for (std::size_t i = 0; i < taken.size(); ++i) taken[i] |= need.facts[i] & allowed[i];
    ++count;
  };
  take(first);
  for (const Set& need : sets_) {
    if (need.met == 0 && count_common(need.facts, taken) == 0) take(need);
  }
  return count;
}

std::optional<std::size_t> Transversals::enumerate(std::size_t length,
                                                   const std::function<void(const Facts&)>& visit) {
  std::optional<std::size_t> longer;
  const auto frame_for = [&](Bits allowed) -> Frame {
    ++nodes_;
    if (is_dead_end()) return {};
    const Set* need = tightest_set(allowed);
    if (need == nullptr) {
      Facts facts = chosen_;
      std::sort(facts.begin(), facts.end());
      if (facts.size() == length) visit(facts);
      return {};
    }
    Facts branches = common(need->facts, allowed);
    if (branches.empty()) return {};
    if (const std::size_t least = chosen_.size() + disjoint_sets(*need, allowed); least > length) {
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
    const Fact fact = frame.branches.back();
    frame.branches.pop_back();
    clear(frame.allowed, fact);  // the later branches leave it out, so that no set is met twice
    Bits allowed = frame.allowed;
    choose(fact, allowed);
    stack.push_back(frame_for(std::move(allowed)));
  }
  return longer;
}

}  // namespace surmise::hitting_set
