#include "abduce/reasons.hpp"

#include <algorithm>

#include "abduce/tuning.hpp"
#include "abduce/unfolding.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/parallel.hpp"
#include "logic/ranges.hpp"
#include "reason/justification.hpp"
#include "reason/reasoner.hpp"

namespace surmise {
namespace {

// A definition of what is observed reads best as the last step.
Grounds concluding(Grounds grounds, const Terms& observation) {
  if (!grounds) return grounds;
  TermSet concluded;
  for (const Axiom axiom : observation) {
    if (axiom.is(Kind::SubClassOf)) concluded.insert(axiom[1]);
    if (axiom.is(Kind::ClassAssertion)) concluded.insert(axiom[0]);
  }
  std::stable_partition(grounds->begin(), grounds->end(), [&](Axiom axiom) {
    const auto sides = axiom.operands();
    return !axiom.is(Kind::EquivalentClasses) ||
           ranges::none_of(sides, [&](Term side) { return concluded.contains(side); });
  });
  return grounds;
}

Grounds status_grounds(const Justifier& justifier, Status status, const Terms& observation,
                       const Budget& budget) {
  if (status == Status::Inconsistent) return justifier.justify({}, {}, budget);
  if (status == Status::Contradictory) return justifier.justify(observation, {}, budget);
  return concluding(justifier.justify({}, Terms{negation(statement(observation))}, budget), observation);
}

// The reasoner cannot take a least fixpoint as a premise, so its first unfoldings stand in for it. Grounds
// that contradict an unfolding say nothing of the observation; a deeper one says less, and may do.
Grounds explanation_grounds(const Justifier& justifier, const Terms& explanation, Concept denial,
                            const Budget& budget) {
  if (!has_fixpoint(explanation)) return justifier.justify(explanation, Terms{denial}, budget);
  for (unsigned depth = tuning::usual_unfolding;
       depth <= tuning::usual_unfolding + tuning::further_unfoldings; ++depth) {
    const Terms finite = unfolded(explanation, depth);
    Grounds grounds = justifier.justify(finite, Terms{denial}, budget);
    if (!grounds || Reasoner(*grounds, budget).satisfiable(Terms{statement(finite)}, budget) == Truth::True)
      return grounds;
  }
  return std::nullopt;
}

}  // namespace

Reasons find_reasons(std::span<const Axiom> axioms, const Reasoner* reasoner, const Question& question,
                     const Answer& answer, bool why, const Budget& budget) {
  Reasons reasons;
  if (why) reasons.explanations.resize(answer.explanations.size());
  if (!has_reason(answer.status) && reasons.explanations.empty()) return reasons;
  if (question.progress) question.progress("finding reasons", 0, 0);
  try {
    budget.check_now();
    const Justifier justifier(axioms, reasoner, budget);
    if (has_reason(answer.status)) {
      reasons.status = status_grounds(justifier, answer.status, question.observation, budget);
      return reasons;
    }
    const Concept denial = negation(statement(question.observation));
    parallel_for(reasons.explanations.size(), question.threads, [&](std::size_t index) {
      Grounds grounds = explanation_grounds(justifier, answer.explanations[index].axioms, denial, budget);
      reasons.explanations[index] = concluding(std::move(grounds), question.observation);
    });
  } catch (const LimitReached&) {
    // The answer stands without them, and each that is missing says so.
  }
  return reasons;
}

}  // namespace surmise
