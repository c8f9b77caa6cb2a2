// Truth-prefixed formulas: the expressions of ALN, each under T ("holds here") or F ("fails here").
//
// The prefix does the work of negation, so four constructs are enough: ¬A is F A, ≤n r is F ≥n+1 r, and the
// empty conjunction is Thing. The table also holds the TBox, as what each formula brings with it.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "logic/term_map.hpp"

namespace surmise::match {

// Twice the number of an expression, plus one under F. The numbers follow the order of creation, so they
// must not decide anything that reaches the output.
enum class Formula : std::uint32_t {};
using Formulas = std::vector<Formula>;

constexpr std::size_t index(Formula formula) {
  return static_cast<std::size_t>(formula);
}
constexpr Formula operator~(Formula formula) {
  return static_cast<Formula>(index(formula) ^ 1U);
}

enum class Shape : std::uint8_t {
  Name,      // T A
  NotName,   // F A
  All,       // T (C ⊓ D)
  Any,       // F (C ⊓ D), whose operands are F C and F D
  Only,      // T ∀r.C
  Some,      // F ∀r.C, whose operand is F C
  AtLeast,   // T ≥n r
  FewerThan  // F ≥n r
};

struct Structure {
  Shape shape;
  Formulas operands;
  Term name;            // the class, or the property of a restriction
  Term number;          // n
  Formula has_value{};  // of a restriction on r: T ≥1 r, which also stands for the property

  Formulas implied;      // what holds wherever this does: conjuncts, and the unfolding of the TBox
  bool defined = false;  // a name that is equivalent to implied[0]
  Concept term;          // filled on demand

  [[nodiscard]] bool is_restriction() const { return shape >= Shape::Only; }
  [[nodiscard]] bool makes_successor() const { return shape == Shape::Some || shape == Shape::AtLeast; }
};

// Orders cardinalities of any size.
inline bool less(Term a, Term b) {
  return std::pair(a.text().size(), a.text()) < std::pair(b.text().size(), b.text());
}

// Throws InputError if restrictions nest so deep that the stack is at risk.
void check_depth(std::size_t depth);

class FormulaTable {
 public:
  static constexpr Formula truth{0};

  FormulaTable();

  // T of an expression. Precondition: it is in NNF and in ALN.
  Formula of(Concept expression);
  Formula all(Formulas conjuncts);
  Formula only(Role role, Formula filler);
  Formula at_least(Term bound, Role role);
  // Says the same as the formula, but is no part of any expression, so that it can be told apart in a label.
  Formula alias(Formula formula);

  // The expression that holds where the formula does, with `min 1` and `max 0` written as such.
  Concept term(Formula formula);
  // The conjunction of parts, with one `only` for each property.
  Concept term(const Formulas& parts);

  // Sorts into an order that is the same in every run, and drops repeats.
  void sort_unique(Formulas& formulas);

  // References stay valid as the table grows.
  const Structure& operator[](Formula formula) const { return *structures_[index(formula)]; }
  [[nodiscard]] std::size_t size() const { return structures_.size(); }

  void imply(Formula premise, Formula conclusion);
  void define(Formula name, Formula definition);  // before anything else is said of the name
  void assert_everywhere(Formula formula) { everywhere_.push_back(formula); }
  [[nodiscard]] const Formulas& everywhere() const { return everywhere_; }

 private:
  Formula add(Structure positive);
  Formula translate(Concept expression);

  std::vector<std::unique_ptr<Structure>> structures_;
  TermMap<Formula> translated_;
  absl::flat_hash_map<Formulas, Formula> conjunctions_;
  absl::flat_hash_map<std::pair<Role, Formula>, Formula> universals_;
  absl::flat_hash_map<std::pair<Term, Role>, Formula> cardinalities_;
  absl::flat_hash_map<Formula, Formula> aliases_;
  Formulas everywhere_;
};

}  // namespace surmise::match
