#include "interpolate/minimal_conflicts.hpp"

#include <algorithm>
#include <numeric>

#include "logic/hitting_sets.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise {

MinimalConflicts::MinimalConflicts(Terms members, Reasoner& reasoner, const Budget& budget)
    : members_(std::move(members)), reasoner_(reasoner), budget_(budget) {
  Places all(members_.size());
  std::iota(all.begin(), all.end(), 0);
  satisfiable_ = search(Term::thing(), all, alone_);
}

std::vector<Places> MinimalConflicts::with(Concept base) {
  std::vector<Places> conflicts;
  for (const Places& subset : satisfiable_) search(base, subset, conflicts);
  return conflicts;
}

std::vector<Places> MinimalConflicts::search(Concept base, const Places& among,
                                             std::vector<Places>& conflicts) {
  HittingSets hitting_sets(members_.size(), budget_);
  for (const Places& conflict : conflicts) {
    if (ranges::includes(among, conflict)) hitting_sets.add_set(conflict);
  }
  std::vector<Places> satisfiable;
  absl::flat_hash_set<Places> checked;
  const auto check = [&](const Places& left_out) {
    if (!checked.insert(left_out).second) return;
    Places subset;
    ranges::set_difference(among, left_out, ranges::back_inserter(subset));
    if (!is_refuted(base, subset)) return satisfiable.push_back(std::move(subset));
    conflicts.push_back(minimal_subset(subset, [&](Places& rest) { return is_refuted(base, rest); }));
    hitting_sets.add_set(conflicts.back());
  };
  // A new conflict can make a hitting set minimal that the search has passed.
  for (std::size_t known = SIZE_MAX; std::exchange(known, conflicts.size()) != conflicts.size();)
    hitting_sets.enumerate(HittingSets::any_length, check);
  return satisfiable;
}

// If so, the subset is cut down to the core.
bool MinimalConflicts::is_refuted(Concept base, Places& subset) {
  budget_.check_now();
  Terms query{base};
  for (const std::uint32_t place : subset) query.push_back(members_[place]);
  if (reasoner_.satisfiable(query, budget_) != Truth::False) return false;
  const TermSet core(reasoner_.core().begin(), reasoner_.core().end());
  std::erase_if(subset, [&](std::uint32_t place) { return !core.contains(members_[place]); });
  return true;
}

}  // namespace surmise
