#include "hitting_set/merge_xplain.hpp"

#include "hitting_set/dual.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"

namespace surmise::hitting_set {
namespace {

// A minimal part of the candidates that proves the goal with the given facts, as all of them do and none does
// not. It is the one that QuickXplain finds, which prefers the earlier candidates.
Facts quick_xplain(const Facts& given, const Facts& candidates, const Goal& goal, FactChecks& checks) {
  return minimal_subset(candidates, [&](const Facts& rest) {
    return !rest.empty() && checks.proves(united(given, rest), goal);
  });
}

}  // namespace

Merged merge_xplain(const Facts& given, const Facts& candidates, const Goal& goal, FactChecks& checks) {
  if (candidates.empty() || !checks.proves(united(given, candidates), goal)) return {{}, candidates};
  if (candidates.size() == 1) return {{candidates}, {}};
  const auto [first, second] = halves(candidates);
  Merged left = merge_xplain(given, first, goal, checks);
  const Merged right = merge_xplain(given, second, goal, checks);
  left.proving.insert(left.proving.end(), right.proving.begin(), right.proving.end());
  const Facts with_right = united(given, right.rest);
  while (!left.rest.empty() && !right.rest.empty() && checks.proves(united(with_right, left.rest), goal)) {
    const Facts of_left = quick_xplain(with_right, left.rest, goal, checks);
    left.proving.push_back(united(of_left, quick_xplain(united(given, of_left), right.rest, goal, checks)));
    std::erase(left.rest, of_left[0]);
  }
  left.rest = united(left.rest, right.rest);
  return left;
}

// A proving set may be inconsistent or irrelevant. Then one of the facts at fault is dropped, which can lose
// every explanation; the default search settles that case.
void search_qxp(FactChecks& checks, Listing& listing) {
  const Goal goal = combined(checks.space().goals);
  for (Facts candidates = goal.pool; checks.proves(candidates, goal);) {
    ++listing.nodes;
    const Facts proving = quick_xplain({}, candidates, goal, checks);
    const std::optional<Facts> conflict = checks.objection(proving);
    if (!conflict && listing.allows(proving.size())) {
      listing.add(proving);
      break;
    }
    std::erase(candidates, conflict.value_or(proving).back());
  }
  search_dual(checks, listing);
}

void search_mxp(FactChecks& checks, Listing& listing) {
  const Goal goal = combined(checks.space().goals);
  std::vector<Facts> proving = merge_xplain({}, goal.pool, goal, checks).proving;
  listing.nodes = 1;
  sort_stably(proving, [](const Facts& a, const Facts& b) { return a.size() < b.size(); });
  for (const Facts& facts : proving) {
    if (facts.size() > 1) listing.close_length(1);
    if (listing.allows(facts.size()) && !checks.objection(facts)) listing.add(facts);
  }
  // Without a longer set, all other facts together prove nothing.
  if (proving.empty() || proving.back().size() == 1) listing.close();
}

}  // namespace surmise::hitting_set
