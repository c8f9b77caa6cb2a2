// The names that terms use.
#pragma once

#include "logic/term.hpp"

namespace surmise {

// The atoms of one kind in the terms, sorted. The built-in properties do not count.
Terms atoms_of(std::span<const Term> terms, Kind kind);

// The classes and object properties in the terms, sorted: the names that can be forgotten.
Terms signature(std::span<const Term> terms);
inline Terms signature(Term term) {
  return signature({&term, 1});
}

// The variables that no fixpoint inside the term binds, sorted.
Terms free_variables(Term term);

}  // namespace surmise
