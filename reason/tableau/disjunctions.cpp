#include "reason/tableau/disjunctions.hpp"

namespace surmise::reason::tableau {

bool Disjunctions::settle(NodeId node, Cell choice, bool may_guess, std::uint32_t restarts) {
  scratch_.assign(1, choice.lit);
  Code best = bottom;
  unsigned least_cost = ~0U;
  std::size_t open = 0;
  Lit implied = no_lit;
  for (const Code operand : concepts_.operands(choice.item)) {
    const Code disjunct = negated(operand);
    const Lit lit = completion_.find(node, disjunct);
    if (trail_.is_active(lit)) return true;
    if (trail_.is_false(lit)) {
      scratch_.push_back(lit ^ 1U);
      continue;
    }
    if (trail_.is_true(lit)) implied = lit;
    ++open;
    unsigned asked = !may_guess || trail_.was_true(lit) ? 0 : cost_of(node, disjunct);
    if (restarts % 2 == 1) asked = scatter(disjunct + scatter(restarts)) / 2;
    if (asked < least_cost) std::tie(best, least_cost) = std::pair(disjunct, asked);
  }
  if (open < 2) {
    completion_.add(node, best, trail_.because(scratch_));
  } else if (may_guess) {
    completion_.guesses.push_back(implied != no_lit ? implied : completion_.fact(node, best));
  }
  return false;
}

// What the base model bears out costs nothing, and what is known to fail comes last.
unsigned Disjunctions::cost_of(NodeId node, Code code) {
  constexpr unsigned hopeless = 1U << 20U;
  const Entry& entry = concepts_[code];
  const unsigned usual = 1 + concepts_.cost(code);
  if (entry.form != Form::At) return completion_.base_has(node, code) ? 0 : usual;
  const NodeId root = completion_.root_of(entry.role);
  if (root == no_node) return usual;
  const Code type = signed_like(code, entry.filler);
  if (trail_.is_false(completion_.find(root, type))) return hopeless;
  return completion_.has(root, type) || completion_.borne_out(root, type) ? 0 : usual;
}

}  // namespace surmise::reason::tableau
