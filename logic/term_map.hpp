// Hash containers keyed by terms. Their order changes from run to run: sort before it can reach the output.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "logic/term.hpp"

namespace surmise {

struct TermHash {
  std::size_t operator()(Term term) const {
    const std::uint64_t product = term.id() * 0x9E3779B97F4A7C15ULL;
    return product ^ (product >> 32U);
  }
};

template <typename Value>
using TermMap = absl::flat_hash_map<Term, Value, TermHash>;
using TermSet = absl::flat_hash_set<Term, TermHash>;

}  // namespace surmise
