// The background set Φ_B: where the rules find their second premises.
#pragma once

#include "calculus/clause.hpp"
#include "calculus/roles.hpp"

namespace surmise {

// Where one open literal occurs.
struct Occurrences {
  using Asserted = std::pair<Individual, const Formula*>;

  // The TBox clauses in which it is the only open literal, as the one clause `literal ∨ bound`.
  Concept bound = Term::thing();
  std::vector<const Formula*> general;  // the other TBox clauses
  std::vector<Asserted> asserted;       // ABox clauses, sorted by individual
  Terms definers;                       // restrictions with it in a clause of their filler
  bool observed = false;                // in a clause of the counter-example

  [[nodiscard]] bool only_bound() const {
    return general.empty() && asserted.empty() && definers.empty() && !observed;
  }
  [[nodiscard]] bool none() const { return only_bound() && bound == Term::thing(); }
};

// The twin ∀r⁻.¬∀r.D of a universal restriction says that no predecessor may use it. It is how D̄ appears
// here.
inline bool is_twin(Term literal) {
  return literal.is(Kind::ObjectAllValuesFrom) && is_negative(literal[1]) && is_restriction(literal[1][0]);
}

// All that it returns by reference stays in place while it lives.
class Background {
 public:
  virtual ~Background() = default;

  // The clauses of an expression in NNF.
  virtual const std::vector<Formula>& clauses(Concept expression) = 0;
  virtual const Occurrences& occurrences(Term literal) = 0;
  // The restrictions on exactly this role that have a forgotten name, and the twins if its inverse is
  // two-way.
  virtual const Terms& restrictions_on(Role role) = 0;

  // What a restriction demands of a successor. A transitive role passes its universal restrictions on.
  virtual Concept filler(Term restriction) = 0;
  // The twins of a universal restriction: one if its role is two-way, else one for each kept role that stands
  // in for it.
  virtual Terms twins(Term universal) = 0;

  // The individuals that `source` is asserted to reach by the role, which may be an inverse.
  virtual Terms targets(Individual source, Role role) = 0;

  [[nodiscard]] virtual const Forgotten& forgotten() const = 0;
  virtual Roles& roles() = 0;
};

}  // namespace surmise
