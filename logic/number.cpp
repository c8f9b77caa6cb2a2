#include "logic/number.hpp"

#include <cassert>

namespace surmise {

Integer integer_of(std::string_view digits) {
  assert(digits.find_first_not_of("0123456789") == std::string_view::npos);
  digits.remove_prefix(
      std::min(digits.find_first_not_of('0'), digits.size()));  // a leading zero would mean octal
  return digits.empty() ? Integer(0) : Integer(std::string(digits));
}

std::optional<Decimal> Decimal::parse(std::string_view text) {
  const std::string_view whole = text.substr(0, text.find('.'));
  const std::string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
  const std::string digits = std::string(whole).append(fraction);
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) return std::nullopt;
  return Decimal{integer_of(digits), static_cast<unsigned>(fraction.size())};
}

Rational Decimal::value() const {
  return {units, pow(Integer(10), places)};
}

Integer Decimal::scaled(unsigned to_places) const {
  assert(to_places >= places);
  return to_places == places ? units : units * pow(Integer(10), to_places - places);
}

std::string Decimal::text() const {
  std::string digits = units.str();
  if (places == 0) return digits;
  digits.insert(0, places + 1 - std::min<std::size_t>(digits.size(), places + 1), '0');
  digits.insert(digits.size() - places, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return digits;
}

}  // namespace surmise
