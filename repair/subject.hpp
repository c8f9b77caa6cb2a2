// What is known of an element, and where an author could say more about it.
#pragma once

#include "reason/prover.hpp"
#include "repair/told_index.hpp"

namespace surmise {

// The left side of an edit: a class, an individual as {a}, ∃r.⊤ for a domain or ∃r⁻.⊤ for a range.
struct Holder {
  Concept type;
  unsigned distance;  // how many inclusions lead to it from the subject
};

struct Subject {
  Concept type;
  std::vector<Holder> holders;  // nearest first
  Terms facts;                  // the restrictions, complements and unions that hold of it, nearest first
  TermSet known;                // the holders and the facts
};

// The element is of the type, and was reached along the property `via` if there is one.
Subject describe_subject(Concept type, Role via, const ToldIndex& told, Prover& prover);

// False also where a try could not prove it.
bool entails(Prover& prover, Concept sub, Concept super);

}  // namespace surmise
