// With which signs a name occurs in a class expression in NNF.
//
// A name here is a class, a property, or the nominal of an invented individual. A property is positive in an
// existential restriction and negative in a universal one.
#pragma once

#include "logic/term_map.hpp"

namespace surmise {

using Signs = std::uint8_t;
constexpr Signs positive_sign = 1;
constexpr Signs negative_sign = 2;
constexpr Signs both_signs = positive_sign | negative_sign;

// Those of `names` that occur, sorted. Under a construct that is not monotone a name has both signs.
std::vector<std::pair<Term, Signs>> signed_names(Concept expression, const TermSet& names);

// The same for one name in many expressions.
class Polarity {
 public:
  explicit Polarity(Term name) : name_(name) {}

  Signs in(Concept expression);

  // A consequence of the expression in which the name has none of these signs.
  Concept without(Signs signs, Concept expression);

 private:
  Term name_;
  TermMap<Signs> known_;
};

inline bool is_junction(Concept c) {
  return c.is(Kind::ObjectIntersectionOf) || c.is(Kind::ObjectUnionOf);
}

inline Term property_of(Role role) {
  return role.is(Kind::ObjectInverseOf) ? role[0] : role;
}

}  // namespace surmise
