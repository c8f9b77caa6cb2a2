#include "forget/ackermann/polarity.hpp"

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/tuning.hpp"

namespace surmise {
namespace {

// The signs that a positive occurrence in an operand has in the whole.
Signs signs_of_operand(Term term, std::size_t index) {
  switch (term.kind()) {
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
    case Kind::ObjectInverseOf:
    case Kind::ObjectSomeValuesFrom:
    case Kind::GreatestFixpoint: return positive_sign;
    case Kind::ObjectComplementOf: return negative_sign;
    case Kind::ObjectAllValuesFrom: return index == 0 ? negative_sign : positive_sign;
    case Kind::ObjectMinCardinality: return index == 2 ? positive_sign : both_signs;
    default: return both_signs;
  }
}

Signs times(Signs outer, Signs inner) {
  if (inner == 0) return 0;
  if (outer == both_signs || inner == both_signs) return both_signs;
  return outer == inner ? positive_sign : negative_sign;
}

struct Collector {
  const TermSet& names;
  std::vector<std::pair<Term, Signs>> found;
  absl::flat_hash_set<std::pair<Term, Signs>> visited;

  void visit(Term term, Signs signs) {
    if (is_atom(term.kind()) || term.is(Kind::ObjectOneOf)) {
      if (names.contains(term)) found.emplace_back(term, signs);
    } else if (term.size() < tuning::worth_remembering || visited.emplace(term, signs).second) {
      for (std::size_t i = 0; i < term.operands().size(); ++i)
        visit(term[i], times(signs, signs_of_operand(term, i)));
    }
  }
};

}  // namespace

std::vector<std::pair<Term, Signs>> signed_names(Concept expression, const TermSet& names) {
  Collector collector{names};
  collector.visit(expression, positive_sign);
  ranges::sort(collector.found);
  std::vector<std::pair<Term, Signs>> merged;
  for (const auto& [name, signs] : collector.found) {
    if (merged.empty() || merged.back().first != name) merged.emplace_back(name, 0);
    merged.back().second |= signs;
  }
  return merged;
}

Signs Polarity::in(Concept expression) {
  if (expression == name_) return positive_sign;
  if (is_atom(expression.kind())) return 0;
  const bool large = expression.size() >= tuning::worth_remembering;
  if (large) {
    if (const auto found = known_.find(expression); found != known_.end()) return found->second;
  }
  Signs signs = 0;
  for (std::size_t i = 0; i < expression.operands().size(); ++i)
    signs |= times(signs_of_operand(expression, i), in(expression[i]));
  if (large) known_[expression] = signs;
  return signs;
}

Concept Polarity::without(Signs signs, Concept expression) {
  if ((in(expression)&signs) == 0) return expression;
  if (expression == name_) return Term::thing();
  Terms operands(expression.operands().begin(), expression.operands().end());
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Signs passed = signs_of_operand(expression, i);
    if ((times(passed, in(operands[i])) & signs) == 0) continue;
    if (passed != positive_sign || property_of(operands[i]).is(Kind::ObjectProperty)) return Term::thing();
    operands[i] = without(signs, operands[i]);
  }
  return rebuild(expression, std::move(operands));
}

}  // namespace surmise
