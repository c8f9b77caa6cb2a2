// How much of an axiom forgetting can use.
#pragma once

#include "logic/term.hpp"

namespace surmise {

enum class Use : std::uint8_t {
  Alc,        // whole, and it is in ALC
  Rewritten,  // whole: a property hierarchy, transitivity, or something that can be rewritten into ALC
  InPart,     // with some class expressions as opaque names
  None,       // at most the reasoner uses it
};

// By the rules for ALC with a property hierarchy and transitivity.
Use use_of(Axiom axiom);
// By resolution in abduction, which also follows chains and inverses, and knows of functional properties.
Use use_with_paths(Axiom axiom);

inline bool is_chain(Axiom axiom) {
  return axiom.is(Kind::SubObjectPropertyOf) && axiom[0].is(Kind::ObjectPropertyChain);
}
inline bool is_functionality(Axiom axiom) {
  return axiom.is(Kind::FunctionalObjectProperty) || axiom.is(Kind::InverseFunctionalObjectProperty);
}

// An equivalent class inclusion or assertion without an inverse where that is plain, else the axiom itself.
Axiom rewritten(Axiom axiom);

}  // namespace surmise
