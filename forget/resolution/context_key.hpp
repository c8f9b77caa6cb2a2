// What a context is about.
#pragma once

#include "logic/term.hpp"

namespace surmise {

enum class Element : std::uint8_t {
  Fresh,     // a new element: nothing points to it but its parent, and its successors are new too
  Any,       // an element that may be an individual, since an explanation may assert an edge to it
  Case,      // one such individual, for what follows only through its own edges
  Observed,  // the individual that the observation is about
};

struct ContextKey {
  friend bool operator==(const ContextKey&, const ContextKey&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const ContextKey& key) {
    return Hash::combine(std::move(hash), key.element, key.support, key.given, key.home);
  }

  Element element = Element::Fresh;
  Concept support;
  Concept given = Term::thing();  // holds of the element already: more background
  Individual home;                // for Case and Observed
};

}  // namespace surmise
