// What protects a program that embeds the library: a deep stack, a way out of an overrun, and a memory limit
// that leaves the program's own memory aside.
#pragma once

#include <functional>
#include <surmise/surmise.hpp>

#include "logic/budget.hpp"

namespace surmise::api {

// Runs the work on a thread of its own, and gives the limit that ended it, if any; running out of memory is
// one. Bad input throws surmise::Error.
//
// Work that overruns its limit, as in a blocked read, is left to end by itself. So it must own all that it
// uses.
std::optional<Limit> run_guarded(const Limits& limits, std::function<void(const Budget&)> work);

// While one of these lives, what the process gains or loses in memory counts as surmise's.
class Activity {
 public:
  Activity();
  Activity(const Activity&) = delete;
  Activity& operator=(const Activity&) = delete;
  ~Activity();

  // What the rest of the process holds.
  [[nodiscard]] std::size_t foreign_bytes() const { return foreign_bytes_; }

 private:
  std::size_t foreign_bytes_;
};

}  // namespace surmise::api
