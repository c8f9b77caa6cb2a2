#include "filter/judge.hpp"

#include <algorithm>

#include "filter/fixpoints.hpp"
#include "logic/concepts.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

bool has_least_fixpoint(Term term, TermSet& seen) {
  if (!term.has(HasFixpoint) || !seen.insert(term).second) return false;
  const auto operands = term.operands();
  return term.is(Kind::LeastFixpoint) || std::any_of(operands.begin(), operands.end(), [&](Term part) {
           return has_least_fixpoint(part, seen);
         });
}

}  // namespace

bool has_least_fixpoint(Term term) {
  TermSet seen;
  return has_least_fixpoint(term, seen);
}

Truth Judge::ask(const Terms& concepts, std::uint64_t max_steps) {
  budget_.check();
  ++checks_;
  const Truth truth = reasoner_.satisfiable(concepts, budget_, max_steps);
  has_given_up_ |= truth == Truth::Unknown && max_steps == 0;
  return truth;
}

bool Judge::refutes(const Terms& concepts, std::uint64_t max_steps) {
  return ask(concepts, max_steps) == Truth::False;
}

Truth Judge::possible(const Terms& statements) {
  const auto is_least = [](Concept statement) { return has_least_fixpoint(statement); };
  const auto has_fixpoint = [](Concept statement) { return statement.has(HasFixpoint); };
  if (std::none_of(statements.begin(), statements.end(), has_fixpoint)) return ask(statements, 0);
  if (std::none_of(statements.begin(), statements.end(), is_least)) return ask(statements, longest_try);
  // An unfolding is stronger, so its model is a model. The reasoner's own reading is weaker.
  if (has_model_of_unfolding(statements, 1)) return Truth::True;
  ++checks_;
  const Truth weaker = reasoner_.find_model(statements, budget_, longest_try);
  if (weaker == Truth::False) return weaker;
  const auto holds = [&](Concept statement) {
    return !is_least(statement) || reasoner_.holds(statement) == Truth::True;
  };
  if (weaker == Truth::True && std::all_of(statements.begin(), statements.end(), holds)) return weaker;
  for (const unsigned depth : {2, 3, 5}) {
    if (has_model_of_unfolding(statements, depth)) return Truth::True;
  }
  return refutes_by_induction(statements, knowledge_, *this) ? Truth::False : Truth::Unknown;
}

bool Judge::has_model_of_unfolding(const Terms& statements, unsigned depth) {
  Terms stronger = statements;
  for (Concept& statement : stronger) {
    if (has_least_fixpoint(statement)) statement = unfold_least(statement, depth, budget_);
  }
  return ask(stronger, long_try) == Truth::True;
}

}  // namespace surmise
