#include "api/conclusions.hpp"

#include "abduce/question.hpp"
#include "logic/axioms.hpp"
#include "logic/term_map.hpp"

namespace surmise::api {

Terms concluded_names(Terms observation, std::span<const LastOperand> last_operands) {
  TermSet ordered;
  for (const LastOperand& last : last_operands) ordered.insert(last.axiom);
  std::erase_if(observation, [&](Axiom axiom) { return ordered.contains(axiom); });
  // An inclusion with the same names and that conclusion stands in for each.
  for (const auto& [axiom, operand] : last_operands)
    observation.push_back(subclass_of(Term::make(Kind::ObjectUnionOf, axiom.operands()), operand));
  return default_signature(observation);
}

}  // namespace surmise::api
