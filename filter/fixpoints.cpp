// Refutes least fixpoints by induction: if C[G] ⊑ G then μX.C[X] ⊑ G.
//
// G is the largest conjunction of guesses for which that holds. The guesses are the classes and individuals
// around the fixpoint's properties, and the other least fixpoints, which the statements deny.
#include "filter/fixpoints.hpp"

#include <algorithm>

#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

void find_outermost(Term term, Kind kind, TermSet& seen, Terms& found) {
  if (!term.has(HasFixpoint) || found.size() >= tuning::fixpoints_for_induction || !seen.insert(term).second)
    return;
  if (term.is(kind) && term.size() <= tuning::largest_fixpoint_for_induction) found.push_back(term);
  if (is_fixpoint(term.kind())) return;
  for (const Term operand : term.operands()) find_outermost(operand, kind, seen, found);
}

Terms outermost(const Terms& statements, Kind kind) {
  TermSet seen;
  Terms found;
  for (const Concept statement : statements) find_outermost(statement, kind, seen, found);
  return found;
}

// A denied least fixpoint is a greatest one. A class takes its place, of which it is said that it is a
// fixpoint: the reasoner would not see that the two are complements. Returns the complements of those
// classes.
Terms name_denials(Terms& statements) {
  Terms names;
  for (const Concept denial : outermost(statements, Kind::GreatestFixpoint)) {
    const Concept name = helper_class(std::to_string(denial.digest()));
    for (Concept& statement : statements)
      statement = substitute(substitute(statement, denial, name), negation(denial), negation(name));
    statements.push_back(statement(Term::make(Kind::EquivalentClasses, {name, unfold(denial, name)})));
    names.push_back(negation(name));
  }
  return names;
}

Terms guesses_for(Concept least, const Knowledge* knowledge) {
  Terms around{least};
  for (const Role role : knowledge != nullptr ? atoms_of({&least, 1}, Kind::ObjectProperty) : Terms()) {
    for (const auto axioms : {knowledge->mentioning(role), knowledge->edges_of(role)}) {
      const auto some_of_them = axioms.first(std::min(axioms.size(), tuning::axioms_for_invariants));
      around.insert(around.end(), some_of_them.begin(), some_of_them.end());
    }
  }
  Terms guesses;
  for (const Concept name : atoms_of(around, Kind::Class)) guesses.push_back(negation(name));
  for (const Individual one : atoms_of(around, Kind::NamedIndividual))
    guesses.push_back(negation(nominal(one)));
  return guesses;
}

Concept invariant(Concept least, Terms guesses, Terms assumed, Prover& prover) {
  assumed.resize(assumed.size() + 2);
  for (std::size_t before = 0; before != guesses.size();) {
    before = guesses.size();
    assumed.end()[-2] = unfold(least, conjunction(guesses));
    std::erase_if(guesses, [&](Concept guess) {
      assumed.back() = negation(guess);
      return !prover.refutes(assumed, tuning::short_try);
    });
  }
  return conjunction(std::move(guesses));
}

bool refutes_by_induction(Terms statements, const Knowledge* knowledge, Prover& prover) {
  const Terms denied = name_denials(statements);
  Terms assumed = statements;
  std::erase_if(assumed, has_least_fixpoint);
  for (const Concept least : outermost(statements, Kind::LeastFixpoint)) {
    Terms guesses = guesses_for(least, knowledge);
    guesses.insert(guesses.end(), denied.begin(), denied.end());
    const Concept bounded = conjunction({least, invariant(least, std::move(guesses), assumed, prover)});
    for (Concept& statement : statements) statement = substitute(statement, least, bounded);
  }
  return prover.refutes(statements, tuning::usual_try);
}

bool has_model_of_unfolding(Terms statements, unsigned depth, Prover& prover) {
  for (Concept& statement : statements) {
    if (has_least_fixpoint(statement)) statement = unfold_least(statement, depth, prover.budget());
  }
  return prover.satisfiable(statements, tuning::long_try) == Truth::True;
}

bool has_unseen_least_fixpoint(Term term, TermSet& seen) {
  if (!term.has(HasFixpoint) || !seen.insert(term).second) return false;
  return term.is(Kind::LeastFixpoint) ||
         ranges::any_of(term.operands(), [&](Term part) { return has_unseen_least_fixpoint(part, seen); });
}

}  // namespace

bool has_least_fixpoint(Term term) {
  TermSet seen;
  return has_unseen_least_fixpoint(term, seen);
}

Truth is_possible(const Terms& statements, Prover& prover, const Knowledge* knowledge) {
  if (ranges::none_of(statements, [](Concept one) { return one.has(HasFixpoint); }))
    return prover.satisfiable(statements);
  if (ranges::none_of(statements, has_least_fixpoint))
    return prover.satisfiable(statements, tuning::longest_try);

  // An unfolding is stronger, so its model is a model. The reasoner's own reading is weaker.
  if (has_model_of_unfolding(statements, 1, prover)) return Truth::True;
  const Truth weaker = prover.find_model(statements, tuning::longest_try);
  if (weaker == Truth::False) return weaker;
  const auto holds = [&](Concept statement) {
    return !has_least_fixpoint(statement) || prover.reasoner().holds(statement) == Truth::True;
  };
  if (weaker == Truth::True && ranges::all_of(statements, holds)) return weaker;
  for (const unsigned depth : {2, 3, 5}) {
    if (has_model_of_unfolding(statements, depth, prover)) return Truth::True;
  }
  return refutes_by_induction(statements, knowledge, prover) ? Truth::False : Truth::Unknown;
}

}  // namespace surmise
