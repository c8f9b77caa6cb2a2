// Weights and penalties: decimal numbers that are not negative, exact at any size.
#pragma once

#include <compare>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "logic/number.hpp"
#include "logic/term_map.hpp"

namespace surmise::match {

class Cost {
 public:
  Cost() = default;
  explicit Cost(std::size_t whole) : value_{whole} {}

  // Takes digits, with a decimal point among them or not.
  static std::optional<Cost> parse(std::string_view text);

  // Without needless zeros, and a number in JSON too.
  [[nodiscard]] std::string text() const { return value_.text(); }
  [[nodiscard]] const Decimal& value() const { return value_; }

  friend Cost operator+(const Cost& a, const Cost& b);
  friend Cost operator*(const Cost& a, const Cost& b);
  friend bool operator==(const Cost& a, const Cost& b) { return std::is_eq(a <=> b); }
  friend std::strong_ordering operator<=>(const Cost& a, const Cost& b);

 private:
  explicit Cost(Decimal value) : value_(std::move(value)) {}

  Decimal value_;
};

// The smallest whole numbers in the same proportions, if they are small enough to be summed in floating
// point.
std::optional<std::vector<double>> in_small_units(std::span<const Cost> costs);

// Of classes and properties. A name that is not listed weighs 1.
using Weights = TermMap<Cost>;

}  // namespace surmise::match
