#include "forget/ackermann/isolation.hpp"

#include "calculus/clause.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

// The expression at an element where the literal is true. Other elements, under restrictions, are untouched.
Concept given(Term literal, Concept c) {
  if (c == literal) return Term::thing();
  if ((is_negative(c) && c[0] == literal) || (is_negative(literal) && literal[0] == c))
    return Term::nothing();
  if (!is_junction(c)) return c;
  Terms operands;
  for (const Concept operand : c.operands()) operands.push_back(given(literal, operand));
  return rebuild(c, std::move(operands));
}

class Isolator {
 public:
  Isolator(Term pivot, Means means, std::size_t first_witness)
      : result_{pivot},
        name_(is_negative(pivot) ? pivot[0] : pivot),
        sign_(is_negative(pivot) ? negative_sign : positive_sign),
        polarity_(name_),
        means_(means),
        first_witness_(first_witness) {}

  bool take(const Annotated& entry) {
    dependent_ = entry.annotated;
    if (means_ == Means::Plain && has_pivot(entry.clause) && subject_of(entry.clause)) return false;
    return reduce(Term::nothing(), entry.clause);
  }

  Isolation finish() { return std::move(result_); }

 private:
  bool has_pivot(Concept c) { return (polarity_.in(c)&sign_) != 0; }

  // Deals with the clause `side ⊔ c`, whose side does not have the pivot.
  bool reduce(Concept side, Concept c) {
    if (!has_pivot(c)) {
      result_.others.push_back({disjunction({side, c}), dependent_});
      return true;
    }
    if (c == result_.pivot) return bound(side);
    switch (c.kind()) {
      case Kind::ObjectIntersectionOf:
        return ranges::all_of(c.operands(), [&](Concept part) { return reduce(side, part); });
      case Kind::ObjectUnionOf: return reduce_union(side, c);
      case Kind::ObjectAllValuesFrom: return means_ >= Means::Surfacing && surface(side, c);
      case Kind::ObjectSomeValuesFrom: return skolemise(side, c) || weaken(side, c);
      default: return weaken(side, c);
    }
  }

  bool reduce_union(Concept side, Concept c) {
    Terms with;
    Terms without{side};
    for (const Concept part : c.operands()) (has_pivot(part) ? with : without).push_back(part);
    if (with.size() == 1) return reduce(disjunction(std::move(without)), with.front());
    // C ≡ (L ⊔ C[L := ⊥]) ⊓ (¬L ⊔ C[L := ⊤]), which does if no restriction has the pivot.
    const Concept when_false = given(opposite(result_.pivot), c);
    if (has_pivot(when_false)) return weaken(side, c);
    return bound(disjunction({side, when_false})) &&
           reduce(disjunction({side, opposite(result_.pivot)}), given(result_.pivot, c));
  }

  //  C ⊔ ∀r.D
  // ──────────
  // ∀r⁻.C ⊔ D
  bool surface(Concept side, Concept universal) {
    return reduce(only(inverse(universal[0]), side), universal[1]);
  }

  //       ¬{a} ⊔ ∃r.D
  // ─────────────────────────      b is new. For the universal role, ¬{a} may be absent.
  // ¬{a} ⊔ ∃r.{b}    ¬{b} ⊔ D
  bool skolemise(Concept side, Concept existential) {
    const bool ground = denied_individual(side) || (side == Term::nothing() && !is_restriction(existential));
    if (means_ < Means::Skolemisation || !ground || !name_.is(Kind::Class)) return false;
    const Concept invented = witness(first_witness_ + result_.witnesses.size());
    result_.witnesses.push_back(invented);
    result_.others.push_back({disjunction({side, some(existential[0], invented)}), dependent_});
    return reduce(negation(invented), existential[1]);
  }

  bool weaken(Concept side, Concept c) {
    if (means_ < Means::Weakening) return false;
    ++result_.weakenings;
    return reduce(side, polarity_.without(sign_, c));
  }

  bool is_counted(Concept c) {
    if (!c.has(HasCounting) || polarity_.in(c) == 0) return false;
    return c.is(Kind::ObjectMinCardinality) || c.is(Kind::ObjectMaxCardinality) ||
           ranges::any_of(c.operands(), [&](Term operand) { return is_counted(operand); });
  }

  bool bound(Concept side) {
    if (polarity_.in(side) != 0) side = given(opposite(result_.pivot), side);
    if (polarity_.in(side) != 0) {
      // A fixpoint is a class, and cannot stand for one individual. One through counting has no complement in
      // NNF.
      if (!name_.is(Kind::Class) || is_counted(side)) {
        if (means_ < Means::Weakening) return false;
        ++result_.weakenings;
        side = polarity_.without(both_signs, side);
      } else if (means_ < Means::Fixpoint) {
        return false;
      } else {
        result_.cyclic = true;
      }
    }
    result_.bounds.push_back({side, dependent_});
    return true;
  }

  Isolation result_;
  Term name_;
  Signs sign_;
  Polarity polarity_;
  Means means_;
  std::size_t first_witness_;
  bool dependent_ = false;
};

}  // namespace

std::optional<Isolation> isolate(Term pivot, std::span<const Annotated> clauses, Means means,
                                 std::size_t first_witness) {
  Isolator isolator(pivot, means, first_witness);
  for (const Annotated& entry : clauses) {
    if (!isolator.take(entry)) return std::nullopt;
  }
  return isolator.finish();
}

Concept witness(std::size_t number) {
  return nominal(Term::atom(Kind::NamedIndividual, "<helper> witness " + std::to_string(number)));
}

}  // namespace surmise
