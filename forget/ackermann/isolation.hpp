// Brings clauses into the form that Ackermann's lemma needs (Del-Pinto 2022, section 3.5.2): a literal L, the
// pivot, occurs only in clauses L ⊔ C. Each such C is then an upper bound of the pivot's complement.
#pragma once

#include "forget/ackermann/clause_set.hpp"

namespace surmise {

// What may be used to eliminate a name. Each allows the earlier ones, and is tried after them for all names.
enum class Means : std::uint8_t {
  Plain,          // nothing that adds a construct to the language
  Surfacing,      // inverse properties, and nominals from assertions
  Properties,     // the rule that eliminates a property
  Skolemisation,  // invented individuals
  Fixpoint,
  Weakening,  // giving up the occurrences that resist: the one step that is no equivalence
};

struct Isolation {
  Term pivot;
  std::vector<Annotated> bounds;
  std::vector<Annotated> others;  // these do not have the pivot
  Terms witnesses;                // the nominals of invented individuals
  bool cyclic = false;            // a bound has the pivot's complement
  std::size_t weakenings = 0;
};

// Nothing if the means are not enough. Invented individuals are numbered from `first_witness`.
std::optional<Isolation> isolate(Term pivot, std::span<const Annotated> clauses, Means means,
                                 std::size_t first_witness);

// The nominal of an individual that no ontology has.
Concept witness(std::size_t number);

}  // namespace surmise
