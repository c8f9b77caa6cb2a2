#include "match/cost.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>

namespace surmise::match {
namespace {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

std::size_t whole_digits(std::string_view text) {
  return std::min(text.find('.'), text.size());
}

std::size_t places(const Cost& cost) {
  const std::size_t rest = cost.text().size() - whole_digits(cost.text());
  return rest == 0 ? 0 : rest - 1;
}

// The cost times ten to the power of `shift`, which is at least its places.
Integer shifted(const Cost& cost, std::size_t shift) {
  std::string digits = cost.text() + std::string(shift - places(cost), '0');
  std::erase(digits, '.');
  digits.erase(0, digits.find_first_not_of('0'));  // a leading zero would mean octal
  return digits.empty() ? Integer(0) : Integer(digits);
}

Cost unshifted(const Integer& value, std::size_t shift) {
  std::string digits = std::string(shift, '0') + value.str();
  return *Cost::parse(digits.insert(digits.size() - shift, "."));
}

}  // namespace

std::optional<Cost> Cost::parse(std::string_view text) {
  std::string_view whole = text.substr(0, whole_digits(text));
  std::string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
  const std::string digits = std::string(whole).append(fraction);
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) return std::nullopt;
  while (whole.starts_with('0')) whole.remove_prefix(1);
  while (fraction.ends_with('0')) fraction.remove_suffix(1);
  Cost cost;
  if (!whole.empty()) cost.text_ = whole;
  if (!fraction.empty()) cost.text_.append(".").append(fraction);
  return cost;
}

Cost operator+(const Cost& a, const Cost& b) {
  const std::size_t shift = std::max(places(a), places(b));
  return unshifted(shifted(a, shift) + shifted(b, shift), shift);
}

Cost operator*(const Cost& a, const Cost& b) {
  return unshifted(shifted(a, places(a)) * shifted(b, places(b)), places(a) + places(b));
}

std::strong_ordering operator<=>(const Cost& a, const Cost& b) {
  const auto order = whole_digits(a.text_) <=> whole_digits(b.text_);
  return std::is_neq(order) ? order : a.text_ <=> b.text_;
}

std::optional<std::vector<double>> in_small_units(std::span<const Cost> costs) {
  constexpr std::uint64_t largest_sum = std::uint64_t{1} << 30U;
  const bool all_equal = std::adjacent_find(costs.begin(), costs.end(), std::not_equal_to()) == costs.end();
  if (all_equal) return std::vector<double>(costs.size(), 1);
  std::size_t shift = 0;
  for (const Cost& cost : costs) shift = std::max(shift, places(cost));
  std::vector<Integer> values;
  Integer unit = 0;
  Integer sum = 0;
  for (const Cost& cost : costs) {
    values.push_back(shifted(cost, shift));
    unit = gcd(unit, values.back());
    sum += values.back();
  }
  if (unit == 0) unit = 1;
  if (sum / unit > largest_sum) return std::nullopt;
  std::vector<double> small;
  small.reserve(values.size());
  for (const Integer& value : values) small.push_back((value / unit).convert_to<double>());
  return small;
}

}  // namespace surmise::match
