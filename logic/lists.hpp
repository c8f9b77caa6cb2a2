// Lists, mostly of terms.
#pragma once

#include "logic/ranges.hpp"
#include "logic/term.hpp"

namespace surmise {

template <typename Value>
void sort_unique(std::vector<Value>& list) {
  ranges::sort(list);
  list.erase(ranges::unique(list), list.end());
}

inline void append(Terms& terms, std::span<const Term> more) {
  terms.insert(terms.end(), more.begin(), more.end());
}

inline Terms joined(std::span<const Term> first, std::span<const Term> second) {
  Terms all;
  all.reserve(first.size() + second.size());
  all.insert(all.end(), first.begin(), first.end());
  all.insert(all.end(), second.begin(), second.end());
  return all;
}

}  // namespace surmise
