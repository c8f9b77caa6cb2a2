#include "hitting_set/merge_xplain.hpp"

#include "hitting_set/dual.hpp"

namespace surmise::hitting_set {
namespace {

// A minimal part of the candidates that proves the goal with the given facts, as all of them do. The given
// facts are tested only if they have `grown` since they last failed.
Facts quick_xplain(const Facts& given, bool grown, const Facts& candidates, const Goal& goal,
                   Oracle& oracle) {
  if (grown && oracle.proves(given, goal)) return {};
  if (candidates.size() == 1) return candidates;
  const auto [first, second] = halves(candidates);
  const Facts of_second = quick_xplain(united(given, first), true, second, goal, oracle);
  return united(quick_xplain(united(given, of_second), !of_second.empty(), first, goal, oracle), of_second);
}

}  // namespace

Merged merge_xplain(const Facts& given, const Facts& candidates, const Goal& goal, Oracle& oracle) {
  if (candidates.empty() || !oracle.proves(united(given, candidates), goal)) return {{}, candidates};
  if (candidates.size() == 1) return {{candidates}, {}};
  const auto [first, second] = halves(candidates);
  Merged left = merge_xplain(given, first, goal, oracle);
  const Merged right = merge_xplain(given, second, goal, oracle);
  left.proving.insert(left.proving.end(), right.proving.begin(), right.proving.end());
  const Facts with_right = united(given, right.rest);
  while (!left.rest.empty() && !right.rest.empty() && oracle.proves(united(with_right, left.rest), goal)) {
    const Facts of_left = quick_xplain(with_right, false, left.rest, goal, oracle);
    left.proving.push_back(
        united(of_left, quick_xplain(united(given, of_left), false, right.rest, goal, oracle)));
    std::erase(left.rest, of_left[0]);
  }
  left.rest = united(left.rest, right.rest);
  return left;
}

// A proving set may be inconsistent or irrelevant. Then one of the facts at fault is dropped, which can lose
// every explanation; the default search settles that case.
void search_qxp(Oracle& oracle, Listing& listing) {
  const Goal goal = combined(oracle.space().goals);
  for (Facts candidates = goal.pool; oracle.proves(candidates, goal);) {
    ++listing.nodes;
    const Facts proving = quick_xplain({}, false, candidates, goal, oracle);
    const std::optional<Facts> conflict = oracle.objection(proving);
    if (!conflict && listing.allows(proving.size())) {
      listing.add(proving);
      break;
    }
    std::erase(candidates, conflict.value_or(proving).back());
  }
  search_dual(oracle, listing);
}

void search_mxp(Oracle& oracle, Listing& listing) {
  const Goal goal = combined(oracle.space().goals);
  std::vector<Facts> proving = merge_xplain({}, goal.pool, goal, oracle).proving;
  listing.nodes = 1;
  std::stable_sort(proving.begin(), proving.end(),
                   [](const Facts& a, const Facts& b) { return a.size() < b.size(); });
  for (const Facts& facts : proving) {
    if (facts.size() > 1) listing.close_length(1);
    if (listing.allows(facts.size()) && !oracle.objection(facts)) listing.add(facts);
  }
  // Without a longer set, all other facts together prove nothing.
  if (proving.empty() || proving.back().size() == 1) listing.close();
}

}  // namespace surmise::hitting_set
