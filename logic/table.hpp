// Rows of values, filled once in any order by a counting sort.
#pragma once

#include <cassert>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace surmise {

// Calls `place(item, position)` for the items below `count`, so that they end up ordered by `row_of(item)`,
// and else as they were. Gives the position at which each row starts, and then the end.
template <typename RowOf, typename Place>
std::vector<std::uint32_t> counting_sort(std::size_t count, std::size_t rows, RowOf row_of, Place place) {
  std::vector<std::uint32_t> starts(rows + 2);
  for (std::size_t item = 0; item < count; ++item) ++starts[row_of(item) + 2];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for (std::size_t item = 0; item < count; ++item) place(item, starts[row_of(item) + 1]++);
  starts.pop_back();
  return starts;
}

// A row keeps the order in which its values were added.
template <typename Value>
class Table {
 public:
  void reserve(std::size_t values) { unsorted_.reserve(values); }
  void add(std::uint32_t row, Value value) {
    assert(starts_.empty());
    unsorted_.emplace_back(row, value);
    rows_ = std::max(rows_, row + 1);
  }
  void finish() {
    values_.resize(unsorted_.size());
    starts_ = counting_sort(
        unsorted_.size(), rows_, [&](std::size_t item) { return unsorted_[item].first; },
        [&](std::size_t item, std::uint32_t position) { values_[position] = unsorted_[item].second; });
    unsorted_ = decltype(unsorted_)();
  }
  std::span<const Value> operator[](std::size_t row) const {
    if (row + 1 >= starts_.size()) return {};
    return {values_.data() + starts_[row], values_.data() + starts_[row + 1]};
  }

 private:
  std::vector<std::pair<std::uint32_t, Value>> unsorted_;
  std::uint32_t rows_ = 0;
  std::vector<std::uint32_t> starts_;
  std::vector<Value> values_;
};

}  // namespace surmise
