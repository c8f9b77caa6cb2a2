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

Use use_of(Axiom axiom);

// An equivalent class inclusion or assertion without an inverse where that is plain, else the axiom itself.
Axiom rewritten(Axiom axiom);

}  // namespace surmise
