// The shapes of a literal in negation normal form.
#pragma once

#include "logic/term.hpp"

namespace surmise {

inline bool is_negative(Term literal) {
  return literal.is(Kind::ObjectComplementOf);
}
inline bool denies_individual(Concept literal) {
  return is_negative(literal) && literal[0].is(Kind::ObjectOneOf);
}

}  // namespace surmise
