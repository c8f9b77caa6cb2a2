#include "interpolate/minimal_conflicts.hpp"

#include <algorithm>

#include "logic/hitting_sets.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise {

MinimalConflicts::MinimalConflicts(Terms members, Reasoner& reasoner, const Budget& budget)
    : members_(std::move(members)), reasoner_(reasoner), budget_(budget) {
  alone_ = further_conflicts(Term::thing());
}

std::vector<Places> MinimalConflicts::with(Concept base) {
  const std::vector<Places> own = further_conflicts(base);
  std::vector<Places> minimal = own;
  for (const Places& shared : alone_) {
    const auto is_smaller = [&](const Places& conflict) { return ranges::includes(shared, conflict); };
    if (ranges::none_of(own, is_smaller)) minimal.push_back(shared);
  }
  return minimal;
}

std::vector<Places> MinimalConflicts::further_conflicts(Concept base) {
  HittingSets hitting_sets(members_.size(), budget_);
  for (const Places& conflict : alone_) hitting_sets.add_set(conflict);
  std::vector<Places> found;
  absl::flat_hash_set<Places> checked;
  const auto check = [&](const Places& left_out) {
    if (!checked.insert(left_out).second) return;
    Places subset;
    for (std::uint32_t place = 0; place < members_.size(); ++place) {
      if (!ranges::binary_search(left_out, place)) subset.push_back(place);
    }
    if (!is_refuted(base, subset)) return;
    found.push_back(minimal_subset(subset, [&](Places& rest) { return is_refuted(base, rest); }));
    hitting_sets.add_set(found.back());
  };
  // A new conflict can make a hitting set minimal that the search has passed.
  for (std::size_t known = SIZE_MAX; std::exchange(known, found.size()) != found.size();)
    hitting_sets.enumerate(HittingSets::any_length, check);
  return found;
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
