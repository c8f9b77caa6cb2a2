// Exact numbers of any size.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <string>

namespace surmise {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

// Takes decimal digits and nothing else. The time is quadratic in their number.
Integer integer_of(std::string_view digits);

// A decimal number that is not negative: `units` divided by ten to the power of `places`.
struct Decimal {
  // Takes digits, with a decimal point among them or not.
  static std::optional<Decimal> parse(std::string_view text);

  [[nodiscard]] Rational value() const;
  // In units of that many places, which are at least its own.
  [[nodiscard]] Integer scaled(unsigned to_places) const;
  // Without needless zeros.
  [[nodiscard]] std::string text() const;

  Integer units;
  unsigned places = 0;
};

}  // namespace surmise
