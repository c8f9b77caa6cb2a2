#include "forget/resolution/told.hpp"

#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

class Weakener {
 public:
  explicit Weakener(Theory& theory) : theory_(theory) {}

  Concept of_expression(Concept expression, unsigned steps) {
    Terms parts;
    for (const Formula& formula : theory_.clauses(expression)) parts.push_back(of_clause(formula, {}, steps));
    return conjunction(std::move(parts));
  }

 private:
  Concept of_clause(const Formula& formula, Term pivot, unsigned steps) {
    Terms parts = formula.kept;
    for (const Term literal : formula.open) {
      if (literal != pivot) parts.push_back(of_literal(literal, steps));
    }
    return disjunction(std::move(parts));
  }

  Concept of_literal(Term literal, unsigned steps) {
    if (is_restriction(literal)) return of_restriction(literal, steps);
    if (steps == 0) return Term::thing();
    const std::pair key(literal, steps);
    if (const auto found = known_.find(key); found != known_.end()) return found->second;
    const Occurrences& partners = theory_.occurrences(opposite(literal));
    Terms parts{partners.bound};
    for (const Formula* partner :
         std::span(partners.general).first(std::min(partners.general.size(), tuning::told_partners))) {
      parts.push_back(of_clause(*partner, opposite(literal), steps - 1));
    }
    return known_[key] = conjunction(std::move(parts));
  }

  Concept of_restriction(Term restriction, unsigned steps) {
    const Role role = restriction[0];
    const Concept filler = of_expression(restriction[1], steps);
    Terms parts;
    if (restriction.is(Kind::ObjectAllValuesFrom)) {
      for (const Role kept : theory_.roles().greatest_kept_below(role, role))
        parts.push_back(only(kept, filler));
    } else {
      for (const Role kept : theory_.roles().least_kept_above(role)) parts.push_back(some(kept, filler));
      if (parts.empty()) return somewhere(filler);
    }
    return conjunction(std::move(parts));
  }

  Theory& theory_;
  absl::flat_hash_map<std::pair<Term, unsigned>, Concept> known_;
};

}  // namespace

Concept told_consequence(Concept expression, Theory& theory) {
  return Weakener(theory).of_expression(expression, tuning::told_steps);
}

}  // namespace surmise
