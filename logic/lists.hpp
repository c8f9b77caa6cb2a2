// Lists of terms.
#pragma once

#include "logic/term.hpp"

namespace surmise {

inline Terms joined(std::span<const Term> first, std::span<const Term> second) {
  Terms all;
  all.reserve(first.size() + second.size());
  all.insert(all.end(), first.begin(), first.end());
  all.insert(all.end(), second.begin(), second.end());
  return all;
}

}  // namespace surmise
