// The shapes of statement (logic/axioms.hpp) that explanations are made of.
#pragma once

#include <optional>

#include "logic/term.hpp"

namespace surmise {

inline bool is_statement(Concept c) {
  return (c.is(Kind::ObjectSomeValuesFrom) || c.is(Kind::ObjectAllValuesFrom)) &&
         c[0] == Term::universal_role();
}

struct Assertion {
  Individual individual;
  Concept type;
};

// Recognises ∃∇.({a} ⊓ C), and ∀∇.(¬{a} ⊔ C) which says the same.
std::optional<Assertion> as_assertion(Concept statement);

}  // namespace surmise
