// Just enough of the OWL 2 datatypes to tell whether a given value is in a data range.
#pragma once

#include <optional>

#include "logic/number.hpp"
#include "logic/term.hpp"
#include "reason/truth.hpp"

namespace surmise {

struct Value {
  std::string family;                 // values of different families differ
  std::string key;                    // within a family, the same exactly for the same value
  std::optional<Rational> magnitude;  // an infinity is beyond all finite floating-point numbers
  bool integer = false;

  friend bool operator==(const Value& a, const Value& b) { return a.family == b.family && a.key == b.key; }
};

// None if the literal is malformed, or of a kind whose identity is not worked out here.
std::optional<Value> literal_value(Term literal);

// The datatypes must have no definitions left in them.
Truth in_range(const Value& value, Term range);

// Whether each value of the range, or the one of a literal, plainly lies in the other range.
bool lies_within(Term range, Term wider);

// A few values of each datatype in the range, and some near its bounds.
std::vector<Value> samples(Term range, std::size_t count);

}  // namespace surmise
