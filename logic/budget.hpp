// The time and memory that a run may use.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>

namespace surmise {

enum class Limit : std::uint8_t { Time, Memory, Cancelled, Size };

class LimitReached : public std::exception {
 public:
  explicit LimitReached(Limit limit) : limit_(limit) {}
  [[nodiscard]] Limit limit() const { return limit_; }
  [[nodiscard]] const char* what() const noexcept override;

 private:
  Limit limit_;
};

// A value that threads may share and copy. The default has no limit.
class Budget {
 public:
  using Clock = std::chrono::steady_clock;

  Budget() = default;
  // Zero means no limit. `cancelled` may be set from any thread or a signal handler, and must outlive this.
  Budget(double seconds, std::size_t resident_bytes, const std::atomic<bool>* cancelled = nullptr);

  // Throws LimitReached once a limit is passed. Cheap enough for inner loops: most calls only count.
  void check() const {
    if (--countdown <= 0) check_now();
  }
  void check_now() const;
  [[nodiscard]] std::optional<Limit> exceeded() const;

  // The same limits with only this fraction of the remaining time, or of `otherwise` if time is unlimited.
  [[nodiscard]] Budget share(double fraction, double otherwise = 0) const;

  // A short extension for wrapping up after a limit: only the clock ends it.
  [[nodiscard]] static Budget grace(double seconds) { return {seconds, 0}; }

  [[nodiscard]] std::optional<double> seconds_left() const;

 private:
  static inline thread_local int countdown = 0;

  Clock::time_point deadline_ = Clock::time_point::max();
  std::size_t resident_bytes_ = 0;
  const std::atomic<bool>* cancelled_ = nullptr;
};

}  // namespace surmise
