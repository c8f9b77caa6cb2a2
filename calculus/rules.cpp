#include "calculus/rules.hpp"

#include "logic/concepts.hpp"

namespace surmise {

StepId Inferences::cite_in_full(Formula formula, Individual about, Term literal) {
  if (literal) formula.open.push_back(literal);
  return derivation->cite(formula, about);
}

StepId Inferences::cite_edge(Role role, Individual source, Individual target) {
  return derivation == nullptr ? 0 : derivation->cite({.kept = {some(role, nominal(target))}}, source);
}

}  // namespace surmise
