#pragma once

#include "abduce/answer.hpp"

namespace surmise {

// Adds a phase to the list, and times it until the end of the scope, however that is left.
class Stopwatch {
 public:
  Stopwatch(std::vector<Phase>& phases, std::string name) : phases_(phases), place_(phases_.size()) {
    phases_.push_back({std::move(name)});
  }
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;
  ~Stopwatch() {
    phases_[place_].seconds = std::chrono::duration<double>(Budget::Clock::now() - start_).count();
  }

  void count(std::string_view what, std::uint64_t amount) {
    for (auto& [name, total] : phases_[place_].counts) {
      if (name == what) return static_cast<void>(total += amount);
    }
    phases_[place_].counts.emplace_back(what, amount);
  }

 private:
  std::vector<Phase>& phases_;
  std::size_t place_;
  Budget::Clock::time_point start_ = Budget::Clock::now();
};

}  // namespace surmise
