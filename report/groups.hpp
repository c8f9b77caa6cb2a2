// Explanations that differ only in one individual, so that a report can show them once.
#pragma once

#include "abduce/answer.hpp"

namespace surmise {

// Member i is the first with individuals[i] in place of individuals[0]. A group of one has no individuals.
struct Group {
  std::vector<std::size_t> members;  // positions in the list, ascending
  Terms individuals;
};

// Every explanation is in exactly one group. The groups are in the order of their first members.
std::vector<Group> group_by_individual(std::span<const Explanation> explanations);

}  // namespace surmise
