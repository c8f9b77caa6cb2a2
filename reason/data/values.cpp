#include "reason/data/values.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "logic/ranges.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

struct IntegerType {
  [[nodiscard]] bool contains(const Rational& value) const {
    return (!least || value >= *least) && (!most || value <= *most);
  }
  [[nodiscard]] bool includes(const IntegerType& other) const {
    return (!least || (other.least && other.least >= least)) && (!most || (other.most && other.most <= most));
  }

  std::string_view name;
  std::optional<Integer> least, most;
};
const std::array<IntegerType, 13> integer_types{{
    {"integer", {}, {}},
    {"nonNegativeInteger", 0, {}},
    {"positiveInteger", 1, {}},
    {"nonPositiveInteger", {}, 0},
    {"negativeInteger", {}, -1},
    {"long", INT64_MIN, INT64_MAX},
    {"int", INT32_MIN, INT32_MAX},
    {"short", INT16_MIN, INT16_MAX},
    {"byte", INT8_MIN, INT8_MAX},
    {"unsignedLong", 0, UINT64_MAX},
    {"unsignedInt", 0, UINT32_MAX},
    {"unsignedShort", 0, UINT16_MAX},
    {"unsignedByte", 0, UINT8_MAX},
}};

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return ranges::contains(names, name);
}

// The short name of one of the W3C's own, else the whole IRI.
std::string_view name_of(Term iri) {
  const std::string_view text = iri.text();
  const std::size_t cut = text.find('#') + 1;
  return is_one_of(text.substr(0, cut),
                   {"http://www.w3.org/2001/XMLSchema#", "http://www.w3.org/2002/07/owl#",
                    "http://www.w3.org/2000/01/rdf-schema#", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"})
             ? text.substr(cut)
             : text;
}

const IntegerType* integer_type(std::string_view name) {
  const auto* found =
      ranges::find_if(integer_types, [&](const IntegerType& type) { return type.name == name; });
  return found == integer_types.end() ? nullptr : found;
}

bool is_word_type(std::string_view name) {
  return is_one_of(name, {"normalizedString", "token", "language", "Name", "NCName", "NMTOKEN"});
}

// A datatype outside OWL 2 may mean anything, so it may as well be a family of its own.
std::string_view family_of(std::string_view name) {
  if (integer_type(name) != nullptr || is_one_of(name, {"decimal", "rational", "real"})) return "decimal";
  if (is_word_type(name)) return "string";
  return name == "dateTimeStamp" ? "dateTime" : name;
}

Truth truth(bool value) {
  return value ? Truth::True : Truth::False;
}

bool all_digits(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<Value> decimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  std::string_view whole = text.substr(0, text.find('.'));
  std::string_view fraction = text.substr(std::min(text.size(), whole.size() + 1));
  if (!all_digits(whole) || !all_digits(fraction) || whole.size() + fraction.size() == 0) return std::nullopt;
  whole.remove_prefix(std::min(whole.size(), whole.find_first_not_of('0')));
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  const std::size_t digits = whole.size() + fraction.size();
  Value value{"decimal", negative && digits != 0 ? "-0" : "0", std::nullopt, fraction.empty()};
  value.key.append(whole).append(".").append(fraction);
  if (digits <= tuning::exact_digits)
    value.magnitude = Decimal::parse(std::string_view(value.key).substr(value.key.find('0')))->value() *
                      (negative ? -1 : 1);
  return value;
}

template <typename Float>
std::optional<Value> floating(std::string_view text, std::string_view family) {
  if (text == "NaN") return Value{std::string(family), "NaN"};
  if (text.starts_with('+')) text.remove_prefix(1);
  if (text.find_first_not_of("0123456789.eE+-") != std::string_view::npos &&
      !is_one_of(text, {"INF", "-INF"}))
    return std::nullopt;
  Float number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  std::array<char, 32> digits{};
  const Rational magnitude =
      std::isinf(number) ? Rational(Integer(1) << 2000U) * (number < 0 ? -1 : 1) : Rational(double{number});
  return Value{std::string(family),
               {digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr},
               magnitude};
}

// Only the plain forms, in which different texts are different values.
std::optional<Value> date_time(std::string_view text) {
  std::string shape(text);
  std::replace_if(
      shape.begin(), shape.end(), [](char c) { return c >= '0' && c <= '9'; }, '0');
  if (!is_one_of(shape, {"0000-00-00T00:00:00", "0000-00-00T00:00:00Z"})) return std::nullopt;
  const auto between = [&](std::size_t at, int least, int most) {
    const int number = (text[at] - '0') * 10 + text[at + 1] - '0';
    return number >= least && number <= most;
  };
  const int days = between(5, 2, 2) ? 28 : is_one_of(text.substr(5, 2), {"04", "06", "09", "11"}) ? 30 : 31;
  if (!between(5, 1, 12) || !between(8, 1, days) || !between(11, 0, 23) || !between(14, 0, 59) ||
      !between(17, 0, 59))
    return std::nullopt;
  return Value{"dateTime", std::string(text)};
}

std::optional<Value> parse(std::string_view text, std::string_view family) {
  if (family == "decimal") return decimal(text);
  if (family == "float") return floating<float>(text, family);
  if (family == "double") return floating<double>(text, family);
  if (family == "dateTime") return date_time(text);
  if (family == "boolean") {
    if (!is_one_of(text, {"true", "false", "1", "0"})) return std::nullopt;
    text = is_one_of(text, {"true", "1"}) ? "true" : "false";
  }
  if (is_one_of(family, {"hexBinary", "base64Binary", "XMLLiteral", "Literal", "PlainLiteral"}))
    return std::nullopt;
  return Value{std::string(family), std::string(text)};
}

Truth in_datatype(const Value& value, std::string_view name) {
  if (name == "Literal") return Truth::True;
  if (name == "PlainLiteral") return truth(value.family == "string" || value.family == "langString");
  if (value.family != family_of(name)) return Truth::False;
  if (const IntegerType* type = integer_type(name); type != nullptr) {
    if (!value.integer || name == "integer") return truth(value.integer);
    if (!value.magnitude) return Truth::Unknown;
    return truth(type->contains(*value.magnitude));
  }
  if (name == "dateTimeStamp") return truth(value.key.ends_with('Z'));
  if (!is_word_type(name)) return Truth::True;
  const bool word = !value.key.empty() && value.key.size() <= 8 &&
                    ranges::all_of(value.key, [](char c) { return c >= 'a' && c <= 'z'; });
  return word ? Truth::True : Truth::Unknown;
}

Truth meets_facet(const Value& value, Term facet) {
  const std::string_view name = name_of(facet[0]);
  const std::optional<Value> bound = literal_value(facet[1]);
  if (!bound || !bound->magnitude) return Truth::Unknown;
  const Rational& limit = *bound->magnitude;
  if (value.family == "string" && is_one_of(name, {"length", "minLength", "maxLength"})) {
    const Rational length(ranges::count_if(value.key, [](unsigned char c) { return (c & 0xC0U) != 0x80U; }));
    return truth((name == "maxLength" || length >= limit) && (name == "minLength" || length <= limit));
  }
  if (!value.magnitude || value.family != bound->family) return Truth::Unknown;
  if (name == "minInclusive") return truth(*value.magnitude >= limit);
  if (name == "minExclusive") return truth(*value.magnitude > limit);
  if (name == "maxInclusive") return truth(*value.magnitude <= limit);
  return name == "maxExclusive" ? truth(*value.magnitude < limit) : Truth::Unknown;
}

std::string rounded_text(const Rational& value) {
  const Rational millionths = abs(value) * 1'000'000;
  return (value < 0 ? "-" : "") + Decimal{numerator(millionths) / denominator(millionths), 6}.text();
}

// Kleene's conjunction for `decisive` False, and disjunction for True.
Truth combine(const Value& value, std::span<const Term> ranges, Truth decisive) {
  Truth result = truth(decisive == Truth::False);
  for (const Term range : ranges) {
    const Truth part = in_range(value, range);
    if (part == decisive) return part;
    if (part == Truth::Unknown) result = part;
  }
  return result;
}

bool is_meet(Term range) {
  return range.is(Kind::DataIntersectionOf) || range.is(Kind::DatatypeRestriction);
}

// Both are facets.
bool implies_bound(Term facet, Term other) {
  const std::string_view name = name_of(facet[0]);
  const std::optional<Value> bound = literal_value(facet[1]);
  if (!bound || !name.ends_with("clusive") || !name_of(other[0]).ends_with("clusive") ||
      name.substr(0, 3) != name_of(other[0]).substr(0, 3))
    return false;
  return meets_facet(*bound, other) == Truth::True ||
         (name.ends_with("Exclusive") && literal_value(other[1]) == bound);
}

void add_sample(std::string_view text, std::string_view family, std::vector<Value>& out) {
  if (auto value = parse(text, family)) out.push_back(std::move(*value));
}

void add_samples_of(std::string_view name, std::size_t count, std::vector<Value>& out) {
  const std::string_view family = is_one_of(name, {"Literal", "PlainLiteral"}) ? "string" : family_of(name);
  for (std::size_t i = 0; i < count; ++i) {
    const std::string number = std::to_string(i);
    if (family == "dateTime") {
      add_sample(std::to_string(2000 + i) + "-01-01T00:00:00Z", family, out);
    } else if (is_one_of(family, {"decimal", "float", "double", "boolean"})) {
      for (const std::string& text :
           {number, "-" + std::to_string(i + 1), std::to_string(i + 1), number + ".5"})
        add_sample(text, family, out);
    } else {
      out.push_back(
          {std::string(family), {static_cast<char>('a' + i / 26), static_cast<char>('a' + i % 26)}});
    }
  }
}

}  // namespace

std::optional<Value> literal_value(Term literal) {
  const std::string_view text = literal[0].text();
  const std::string_view name = name_of(literal[1]);
  if (std::string tag(literal[2].text()); !tag.empty()) {
    for (char& c : tag) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return Value{"langString", tag.append("@").append(text)};
  }
  if (is_one_of(name, {"real", "rational"}) ||
      (integer_type(name) != nullptr && text.find('.') != std::string_view::npos))
    return std::nullopt;
  std::optional<Value> value = parse(text, family_of(name));
  return value && in_datatype(*value, name) == Truth::True ? value : std::nullopt;
}

Truth in_range(const Value& value, Term range) {
  switch (range.kind()) {
    case Kind::Datatype: return in_datatype(value, name_of(range));
    case Kind::Facet: return meets_facet(value, range);
    case Kind::Literal: {
      const std::optional<Value> other = literal_value(range);
      return other ? truth(*other == value) : Truth::Unknown;
    }
    case Kind::DataComplementOf: {
      const Truth inner = in_range(value, range[0]);
      return inner == Truth::Unknown ? inner : truth(inner == Truth::False);
    }
    case Kind::DataUnionOf:
    case Kind::DataOneOf: return combine(value, range.operands(), Truth::True);
    default: return combine(value, range.operands(), Truth::False);
  }
}

bool lies_within(Term range, Term wider) {
  if (range == wider || (wider.is(Kind::Datatype) && name_of(wider) == "Literal")) return true;
  if (range.is(Kind::Literal)) {
    const std::optional<Value> value = literal_value(range);
    return value && in_range(*value, wider) == Truth::True;
  }
  const auto parts = range.operands();
  const auto wider_parts = wider.operands();
  const auto is_within = [&](Term part) { return lies_within(part, wider); };
  const auto holds_range = [&](Term part) { return lies_within(range, part); };
  if (range.is(Kind::DataUnionOf) || range.is(Kind::DataOneOf)) return ranges::all_of(parts, is_within);
  if (is_meet(wider)) return ranges::all_of(wider_parts, holds_range);
  if (wider.is(Kind::DataUnionOf)) return ranges::any_of(wider_parts, holds_range);
  if (is_meet(range)) return ranges::any_of(parts, is_within);
  if (range.is(Kind::Facet)) return wider.is(Kind::Facet) && implies_bound(range, wider);
  if (!range.is(Kind::Datatype) || !wider.is(Kind::Datatype)) return false;
  const IntegerType* own = integer_type(name_of(range));
  const IntegerType* other = integer_type(name_of(wider));
  return own != nullptr &&
         (other != nullptr ? other->includes(*own) : family_of(name_of(wider)) == "decimal");
}

std::vector<Value> samples(Term range, std::size_t count) {
  std::vector<Value> found;
  for (Terms open{range}; !open.empty();) {
    const Term part = open.back();
    open.pop_back();
    if (part.is(Kind::Datatype)) {
      add_samples_of(name_of(part), count, found);
    } else if (!part.is(Kind::Literal)) {
      open.insert(open.end(), part.operands().begin(), part.operands().end());
    } else if (const std::optional<Value> value = literal_value(part)) {
      found.push_back(*value);
      for (const int thousandths : {-1000, -1, 1, 1000}) {
        if (value->magnitude)
          add_sample(rounded_text(*value->magnitude + Rational(thousandths, 1000)), value->family, found);
      }
    }
  }
  return found;
}

}  // namespace surmise
