// Rows of values, filled once in any order by a counting sort.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace surmise {

// A row keeps the order in which its values were added.
template <typename Value>
class Table {
 public:
  void add(std::uint32_t row, Value value) { unsorted_.emplace_back(row, value); }
  void finish() {
    for (const auto& [row, value] : unsorted_) {
      if (row + 3 > starts_.size()) starts_.resize(row + 3);
      ++starts_[row + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(unsorted_.size());
    for (const auto& [row, value] : unsorted_) values_[starts_[row + 1]++] = value;
    unsorted_ = decltype(unsorted_)();
  }
  std::span<const Value> operator[](std::size_t row) const {
    if (row + 2 >= starts_.size()) return {};
    return {values_.data() + starts_[row], values_.data() + starts_[row + 1]};
  }

 private:
  std::vector<std::pair<std::uint32_t, Value>> unsorted_;
  std::vector<std::uint32_t> starts_;
  std::vector<Value> values_;
};

}  // namespace surmise
