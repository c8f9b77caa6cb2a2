// A minimal subset that does a job, where any superset of one that does it does it too.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <span>
#include <vector>

#include "logic/tuning.hpp"

namespace surmise {

// Keeps those members for which being among `some` is as `wanted`.
template <typename Member>
void keep_if_among(std::vector<Member>& members, std::span<const Member> some, bool wanted) {
  if (some.size() < tuning::members_worth_a_table) {
    std::erase_if(members, [&](Member one) {
      return (std::find(some.begin(), some.end(), one) != some.end()) != wanted;
    });
    return;
  }
  const absl::flat_hash_set<Member> table(some.begin(), some.end());
  std::erase_if(members, [&](Member one) { return table.contains(one) != wanted; });
}

// The members, which do the job, less each of `droppable` in turn without which the rest still do. While
// members can go, ever more are tried at once, so k needed ones among n take about k log n calls.
//
// `suffices` takes the rest by reference. Where it says yes, it may cut them down to a part that is enough.
template <typename Member, typename Suffices>
std::vector<Member> minimal_subset(std::vector<Member> members, std::vector<Member> droppable,
                                   const Suffices& suffices) {
  for (std::size_t step = 1; !droppable.empty();) {
    step = std::min(step, droppable.size());
    std::vector<Member> rest = members;
    keep_if_among<Member>(rest, std::span(droppable).first(step), false);
    const std::size_t offered = rest.size();
    const bool can_go = suffices(rest);
    if (can_go || step == 1)
      droppable.erase(droppable.begin(), droppable.begin() + static_cast<std::ptrdiff_t>(step));
    if (can_go) members = std::move(rest);
    if (can_go && members.size() < offered) keep_if_among<Member>(droppable, members, true);
    step = can_go ? 2 * step : (step + 1) / 2;
  }
  return members;
}

// The same, dropping from the end.
template <typename Member, typename Suffices>
std::vector<Member> minimal_subset(const std::vector<Member>& members, const Suffices& suffices) {
  return minimal_subset(members, {members.rbegin(), members.rend()}, suffices);
}

}  // namespace surmise
