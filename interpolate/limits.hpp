// A view can be exponentially larger than its ontology, so much of the work on it is an attempt.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

inline std::uint64_t symbols_in(const Terms& terms) {
  std::uint64_t count = 0;
  for (const Term term : terms) count += term.size();
  return count;
}

// What the attempt gives, or nothing if it throws LimitReached(Limit::Size).
template <typename Attempt>
auto unless_too_large(Attempt attempt) -> std::optional<decltype(attempt())> {
  try {
    return attempt();
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size) throw;
    return std::nullopt;
  }
}

}  // namespace surmise
