#include "interpolate/minimal_conflicts.hpp"

#include <algorithm>

#include "logic/term_map.hpp"

namespace surmise {
namespace {

bool contains(const Places& set, std::uint32_t place) {
  return std::binary_search(set.begin(), set.end(), place);
}

bool includes(const Places& set, const Places& subset) {
  return std::includes(set.begin(), set.end(), subset.begin(), subset.end());
}

}  // namespace

MinimalConflicts::MinimalConflicts(Terms members, Reasoner& reasoner, const Budget& budget)
    : members_(std::move(members)), reasoner_(reasoner), budget_(budget) {
  complete(alone_, Term::thing());
}

std::vector<Places> MinimalConflicts::with(Concept base) {
  Search search = alone_;
  complete(search, base);
  std::vector<Places> minimal(search.conflicts.begin() + std::ssize(alone_.conflicts),
                              search.conflicts.end());
  const std::size_t own = minimal.size();
  for (const Places& shared : alone_.conflicts) {
    const auto is_smaller = [&](const Places& conflict) { return includes(shared, conflict); };
    if (std::none_of(minimal.begin(), minimal.begin() + static_cast<std::ptrdiff_t>(own), is_smaller))
      minimal.push_back(shared);
  }
  return minimal;
}

void MinimalConflicts::complete(Search& search, Concept base) {
  for (std::size_t checked = 0; checked < search.hitting_sets.size();) {
    Places subset;
    for (std::uint32_t place = 0; place < members_.size(); ++place) {
      if (!contains(search.hitting_sets[checked], place)) subset.push_back(place);
    }
    if (is_refuted(base, subset)) {
      add(search, shrink(base, std::move(subset)), checked);
    } else {
      ++checked;
    }
  }
}

bool MinimalConflicts::is_refuted(Concept base, const Places& subset) {
  budget_.check_now();
  Terms query{base};
  for (const std::uint32_t place : subset) query.push_back(members_[place]);
  return reasoner_.satisfiable(query, budget_) == Truth::False;
}

// Precondition: the reasoner has just refuted the subset.
Places MinimalConflicts::shrink(Concept base, Places subset) {
  const TermSet core(reasoner_.core().begin(), reasoner_.core().end());
  std::erase_if(subset, [&](std::uint32_t place) { return !core.contains(members_[place]); });
  for (std::size_t i = subset.size(); i-- > 0;) {
    Places smaller = subset;
    smaller.erase(smaller.begin() + static_cast<std::ptrdiff_t>(i));
    if (is_refuted(base, smaller)) subset = std::move(smaller);
  }
  return subset;
}

// Berge's step. The hitting sets already checked leave satisfiable subsets, so they hit the new conflict.
void MinimalConflicts::add(Search& search, const Places& conflict, std::size_t first_unchecked) const {
  std::vector<Places>& sets = search.hitting_sets;
  const auto first_miss = std::stable_partition(
      sets.begin() + static_cast<std::ptrdiff_t>(first_unchecked), sets.end(), [&](const Places& set) {
        return std::any_of(conflict.begin(), conflict.end(),
                           [&](auto place) { return contains(set, place); });
      });
  const std::vector<Places> misses(first_miss, sets.end());
  sets.erase(first_miss, sets.end());
  const auto hits = std::ssize(sets);
  for (const Places& miss : misses) {
    for (const std::uint32_t place : conflict) {
      budget_.check();
      Places grown = miss;
      grown.insert(std::lower_bound(grown.begin(), grown.end(), place), place);
      if (std::none_of(sets.begin(), sets.begin() + hits,
                       [&](const Places& set) { return includes(grown, set); }))
        sets.push_back(std::move(grown));
    }
  }
  search.conflicts.push_back(conflict);
}

}  // namespace surmise
