// Property axioms, which the tests' notation lacks, and views in a form that the reasoner takes.
#pragma once

#include "interpolate/wording.hpp"
#include "logic/concepts.hpp"
#include "tests/support/notation.hpp"

namespace surmise::notation {

inline Axiom chain_below(const Terms& steps, Role super) {
  return Term::make(
      Kind::SubObjectPropertyOf,
      {steps.size() == 1 ? steps.front() : Term::make(Kind::ObjectPropertyChain, steps), super});
}

// below("r s", "t") is a chain, and below("r", "t") a subproperty.
inline Axiom below(std::string_view path, std::string_view super) {
  Terms steps;
  for (const std::string_view step : split(path, " ")) steps.push_back(role_of(step));
  return chain_below(steps, role_of(super));
}

inline Axiom about(Kind kind, std::string_view properties) {
  return Term::make(kind, names(properties));
}

inline Terms plain_owl(const View& view) {
  unsigned count = 0;
  return axioms_with_helpers(view, [&] { return concept_of("Helper" + std::to_string(++count)); }, {}).axioms;
}

}  // namespace surmise::notation
