#include "match/cost.hpp"

namespace surmise::match {

std::optional<Cost> Cost::parse(std::string_view text) {
  std::optional<Decimal> value = Decimal::parse(text);
  return value ? std::optional(Cost(std::move(*value))) : std::nullopt;
}

Cost operator+(const Cost& a, const Cost& b) {
  const unsigned places = std::max(a.value_.places, b.value_.places);
  return Cost(Decimal{a.value_.scaled(places) + b.value_.scaled(places), places});
}

Cost operator*(const Cost& a, const Cost& b) {
  return Cost(Decimal{a.value_.units * b.value_.units, a.value_.places + b.value_.places});
}

std::strong_ordering operator<=>(const Cost& a, const Cost& b) {
  const unsigned places = std::max(a.value_.places, b.value_.places);
  return a.value_.scaled(places).compare(b.value_.scaled(places)) <=> 0;
}

std::optional<std::vector<double>> in_small_units(std::span<const Cost> costs) {
  constexpr std::uint64_t largest_sum = std::uint64_t{1} << 30U;
  const bool all_equal = std::adjacent_find(costs.begin(), costs.end(), std::not_equal_to()) == costs.end();
  if (all_equal) return std::vector<double>(costs.size(), 1);
  unsigned shift = 0;
  for (const Cost& cost : costs) shift = std::max(shift, cost.value().places);
  std::vector<Integer> values;
  Integer unit = 0;
  Integer sum = 0;
  for (const Cost& cost : costs) {
    values.push_back(cost.value().scaled(shift));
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
