#include "match/cover/problem.hpp"

#include <algorithm>
#include <numeric>

namespace surmise::match {
namespace {

bool includes(const Items& larger, const Items& smaller) {
  return std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
}

// A set that includes another is met with it.
void drop_dominated_sets(std::vector<Items>& sets, const Budget& budget) {
  std::stable_sort(sets.begin(), sets.end(), [](auto& a, auto& b) { return a.size() < b.size(); });
  std::vector<Items> kept;
  for (Items& set : sets) {
    budget.check();
    if (std::none_of(kept.begin(), kept.end(), [&](const Items& other) { return includes(set, other); }))
      kept.push_back(std::move(set));
  }
  sets = std::move(kept);
}

// An item is useless beside one that meets all its sets, costs no more and is in no conflict. Says whether
// any was dropped.
bool drop_dominated_items(CoverProblem& problem, const Budget& budget) {
  const std::vector<double>& costs = problem.costs;
  const std::vector<Items> met = transposed(problem.sets, costs.size());
  const std::vector<Items> conflicts = transposed(problem.conflicts, costs.size());
  bool dropped = false;
  for (auto item = static_cast<Item>(costs.size()); item-- > 0;) {
    budget.check();
    if (met[item].empty()) continue;
    const Items& rivals = problem.sets[met[item][0]];
    const auto dominates = [&](Item rival) {
      return rival != item && costs[rival] <= costs[item] && conflicts[rival].empty() &&
             includes(met[rival], met[item]);
    };
    if (std::none_of(rivals.begin(), rivals.end(), dominates)) continue;
    for (const std::uint32_t set : met[item]) std::erase(problem.sets[set], item);
    dropped = true;
  }
  return dropped;
}

// No cover has to take an item that meets no set.
void drop_idle_conflicts(CoverProblem& problem) {
  std::vector<bool> is_needed(problem.costs.size());
  for (const Items& set : problem.sets) {
    for (const Item item : set) is_needed[item] = true;
  }
  std::erase_if(problem.conflicts, [&](const Items& conflict) {
    return !std::all_of(conflict.begin(), conflict.end(), [&](Item item) { return is_needed[item]; });
  });
}

// For each item, one that stands for all those that constraints connect it with.
Items representatives(const CoverProblem& problem) {
  Items parent(problem.costs.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](Item item) {
    while (parent[item] != item) item = parent[item] = parent[parent[item]];
    return item;
  };
  for (const auto* lists : {&problem.sets, &problem.conflicts}) {
    for (const Items& list : *lists) {
      for (const Item item : list) parent[root(item)] = root(list[0]);
    }
  }
  for (Item item = 0; item < parent.size(); ++item) parent[item] = root(item);
  return parent;
}

}  // namespace

double CoverProblem::cost(const Items& items) const {
  double sum = 0;
  for (const Item item : items) sum += costs[item];
  return sum;
}

std::vector<Items> transposed(const std::vector<Items>& lists, std::size_t count) {
  std::vector<Items> result(count);
  for (std::uint32_t i = 0; i < lists.size(); ++i) {
    for (const Item member : lists[i]) result[member].push_back(i);
  }
  return result;
}

void drop_dominated(CoverProblem& problem, const Budget& budget) {
  do {
    drop_dominated_sets(problem.sets, budget);
    drop_idle_conflicts(problem);
  } while (drop_dominated_items(problem, budget));
}

std::vector<Component> components(const CoverProblem& problem) {
  const Items representative = representatives(problem);
  std::vector<Component> all(problem.costs.size());
  Items renumbered;
  for (Item item = 0; item < problem.costs.size(); ++item) {
    Component& component = all[representative[item]];
    renumbered.push_back(static_cast<Item>(component.items.size()));
    component.items.push_back(item);
    component.problem.costs.push_back(problem.costs[item]);
  }
  for (const auto kind : {&Constraints::sets, &Constraints::conflicts}) {
    for (const Items& list : problem.*kind) {
      for (Item& item : (all[representative[list[0]]].problem.*kind).emplace_back(list))
        item = renumbered[item];
    }
  }
  std::erase_if(all, [](const Component& component) { return component.problem.sets.empty(); });
  return all;
}

}  // namespace surmise::match
