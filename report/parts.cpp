#include "report/parts.hpp"

#include "logic/signature.hpp"
#include "report/tuning.hpp"

namespace surmise {

RepeatedParts::RepeatedParts(std::span<const Axiom> axioms, bool may_have_individuals)
    : may_have_individuals_(may_have_individuals) {
  for (const Axiom axiom : axioms) {
    for (const Term operand : axiom.operands()) count(operand);
  }
}

// What is inside a repeated part is printed only once.
void RepeatedParts::count(Term term) {
  if (term.size() < tuning::smallest_named_part || ++uses_[term] > 1) return;
  for (const Term operand : term.operands()) count(operand);
}

bool RepeatedParts::is_worth_a_name(Term term, std::uint32_t size) const {
  const auto uses = uses_.find(term);
  return uses != uses_.end() && size >= tuning::smallest_named_part &&
         (uses->second - 1) * size >= tuning::saving_worth_a_name && !term.has(HasData) &&
         (may_have_individuals_ || !term.has(HasIndividual)) && free_variables(term).empty();
}

Axiom RepeatedParts::shortened(Axiom axiom) {
  if (axiom.size() < tuning::smallest_named_part) return axiom;
  if (const auto found = shortened_.find(axiom); found != shortened_.end()) return found->second;
  Terms operands;
  for (const Term operand : axiom.operands()) operands.push_back(shortened(operand));
  const Term own = Term::make(axiom.kind(), operands);
  if (!is_worth_a_name(axiom, own.size())) return shortened_[axiom] = own;
  definitions_.emplace_back(Term::atom(Kind::Variable, "Part" + std::to_string(definitions_.size() + 1)),
                            own);
  return shortened_[axiom] = definitions_.back().first;
}

}  // namespace surmise
