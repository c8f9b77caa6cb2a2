// Numbers the open literals of one clause set, and so orders them.
//
// The atom met last is the greatest, so the consequences of one literal are worked out and bundled before the
// next literal of its clause is touched. Combined restrictions come below all others: a combination is
// only looked into once the conditions under which it arises have survived.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <tuple>

#include "calculus/clause.hpp"

namespace surmise {

// Qr.D with the definer D spelt out: `support` is what the successor is made to satisfy, and `given` what
// other restrictions have seen to already.
struct Restriction {
  bool existential = false;
  Role role;
  Concept support;
  Concept given = Term::thing();
};

class ClauseSpace {
 public:
  // The clauses are about `home`, or about an unnamed element if that is no term, and other individuals.
  explicit ClauseSpace(Individual home = {}) : home_(home) {}

  [[nodiscard]] Individual home() const { return home_; }

  Literal literal(Term literal, Individual at);
  Literal combined(const Restriction& restriction, Individual at);
  [[nodiscard]] bool has_met(Term atom, Individual at) const;

  // Adds the literals of the formula at an element, leaving out `except`.
  void add(Clause& clause, const Formula& formula, Individual at, Term except = {});
  void add_kept(Clause& clause, Concept expression, Individual at) const;

  // What is to hold of home so that the expression holds at `at`.
  [[nodiscard]] Concept seen_from_home(Concept expression, Individual at) const;

  static bool is_combined(Literal literal) { return (literal & plain_bit) == 0; }
  [[nodiscard]] Individual place(Literal literal) const { return std::get<1>(atom(literal)); }
  [[nodiscard]] Term term(Literal literal) const;                // of one that is not combined
  [[nodiscard]] Restriction restriction(Literal literal) const;  // of one that is

 private:
  using Atom = std::tuple<Term, Individual, Concept>;  // the last is what a combined restriction is given
  static constexpr Literal plain_bit = 1U << 31U;

  Literal number(const Atom& atom);
  [[nodiscard]] const Atom& atom(Literal literal) const { return atoms_[(literal & ~plain_bit) >> 1U]; }

  Individual home_;
  std::vector<Atom> atoms_;
  absl::flat_hash_map<Atom, Literal> numbers_;
};

}  // namespace surmise
