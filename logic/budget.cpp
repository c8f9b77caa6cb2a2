#include "logic/budget.hpp"

#include <algorithm>

#include "logic/system.hpp"

namespace surmise {
namespace {

using Clock = Budget::Clock;

Clock::time_point after(double seconds) {
  constexpr double beyond_any_run = 1e9;
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(
                            std::chrono::duration<double>(std::min(seconds, beyond_any_run)));
}

// Asking the kernel is slow, so all threads share one reading, a few milliseconds old at most.
std::size_t recent_resident_bytes(Clock::time_point now) {
  static std::atomic<Clock::time_point> stale_at{Clock::time_point::min()};
  static std::atomic<std::size_t> reading = 0;
  if (now >= stale_at.load()) {
    stale_at = now + std::chrono::milliseconds(5);
    reading = resident_bytes();
  }
  return reading;
}

}  // namespace

const char* LimitReached::what() const noexcept {
  switch (limit_) {
    case Limit::Time: return "the time limit was reached";
    case Limit::Memory: return "the memory limit was reached";
    case Limit::Cancelled: return "the run was interrupted";
    case Limit::Size: break;
  }
  return "the answer is too large to write out";
}

Budget::Budget(double seconds, std::size_t resident_bytes, const std::atomic<bool>* cancelled)
    : deadline_(seconds > 0 ? after(seconds) : Clock::time_point::max()),
      resident_bytes_(resident_bytes),
      cancelled_(cancelled) {}

void Budget::check_now() const {
  countdown = 64;
  if (const auto limit = exceeded()) throw LimitReached(*limit);
}

std::optional<Limit> Budget::exceeded() const {
  if (cancelled_ != nullptr && *cancelled_) return Limit::Cancelled;
  const Clock::time_point now = Clock::now();
  if (now >= deadline_) return Limit::Time;
  // An old reading may be that of a question that has ended since.
  const bool is_full = resident_bytes_ != 0 && recent_resident_bytes(now) > resident_bytes_ &&
                       resident_bytes() > resident_bytes_;
  return is_full ? std::optional(Limit::Memory) : std::nullopt;
}

Budget Budget::share(double fraction, double otherwise) const {
  Budget part = *this;
  if (const auto left = seconds_left()) {
    part.deadline_ = after(*left * fraction);
  } else if (otherwise > 0) {
    part.deadline_ = after(otherwise * fraction);
  }
  return part;
}

std::optional<double> Budget::seconds_left() const {
  if (deadline_ == Clock::time_point::max()) return std::nullopt;
  return std::max(0.0, std::chrono::duration<double>(deadline_ - Clock::now()).count());
}

}  // namespace surmise
