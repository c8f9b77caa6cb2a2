// Clauses. Only what mentions a forgotten name is taken apart; any other class expression is one kept
// literal.
//
// A role restriction is its own definer: the literal ∃r.C stands for ∃r.D with D ⊑ C. Its complement, written
// with ObjectComplementOf and never pushed inwards, says that the literal is not available.
#pragma once

#include <absl/container/inlined_vector.h>

#include "logic/literals.hpp"

namespace surmise {

// A clause about no element in particular.
struct Formula {
  Terms open;  // literals with a forgotten name
  Terms kept;
};

inline Term opposite(Term literal) {
  return is_negative(literal) ? literal[0] : Term::make(Kind::ObjectComplementOf, {literal});
}
inline bool is_restriction(Term term) {
  return (term.is(Kind::ObjectSomeValuesFrom) || term.is(Kind::ObjectAllValuesFrom)) &&
         term[0] != Term::universal_role();
}
// Whether it is compound, and gets no weaker when a class expression among its operands gets stronger.
inline bool has_monotone_parts(Term term) {
  return !is_atom(term.kind()) && !is_negative(term) && !term.is(Kind::ObjectMaxCardinality);
}

// An open literal about one element, numbered by a ClauseSpace. The lowest bit is the sign, and the
// numerical order is the order of the calculus.
using Literal = std::uint32_t;

constexpr Literal opposite(Literal literal) {
  return literal ^ 1U;
}

// What a clause rests on besides the ontology. A conclusion has the marks of all its premises.
enum Mark : std::uint8_t {
  Annotation = 1,  // the thesis's ℓ: it rests on the counter-example
  OwnEdge = 2,     // it rests on an asserted edge of the individual that its element is supposed to be
};
using Marks = std::uint8_t;

struct Clause {
  absl::InlinedVector<Literal, 4> open;  // ascending
  absl::InlinedVector<Term, 4> kept;     // ascending by id
  Marks marks = 0;
  std::uint32_t step = 0;  // in the derivation, if one is written; a clause in the making has its premise's

  // The one literal on which the clause takes part in inferences.
  [[nodiscard]] Literal selected() const {
    assert(!open.empty());
    return open.back();
  }
  [[nodiscard]] Clause rest() const;  // without the selected literal
  [[nodiscard]] bool has(Mark mark) const { return (marks & mark) != 0; }
  [[nodiscard]] bool is_unit() const { return open.size() == 1 && kept.empty(); }
  [[nodiscard]] bool empty() const { return open.empty() && kept.empty(); }
  [[nodiscard]] bool is_tautology() const;
  [[nodiscard]] bool subsumes(const Clause& other) const;
  [[nodiscard]] std::uint64_t signature() const;  // a subsuming clause has a subset of these bits
  [[nodiscard]] Concept kept_part() const;

  void add(Literal literal);
  void add_kept(Concept expression);  // each disjunct becomes a literal
  void add_all(const Clause& other);
  void remove(Literal literal);
};

// P ∨ κ1 … P ∨ κn as the one clause P ∨ (κ1 ⊓ … ⊓ κn). This is Ackermann's lemma in the small: it turns the
// product of the partners of P's literals into their sum.
Clause bundle(std::span<const Clause> variants);

}  // namespace surmise
