#include "filter/fixpoints.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

constexpr std::size_t max_axioms_read = 50;
constexpr std::size_t max_fixpoints = 8;
constexpr std::uint32_t max_size = 500;

void find_outermost(Term term, Kind kind, TermSet& seen, Terms& found) {
  if (!term.has(HasFixpoint) || found.size() >= max_fixpoints || !seen.insert(term).second) return;
  if (term.is(kind) && term.size() <= max_size) found.push_back(term);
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
      const auto some_of_them = axioms.first(std::min(axioms.size(), max_axioms_read));
      around.insert(around.end(), some_of_them.begin(), some_of_them.end());
    }
  }
  Terms guesses;
  for (const Concept name : atoms_of(around, Kind::Class)) guesses.push_back(negation(name));
  for (const Individual one : atoms_of(around, Kind::NamedIndividual))
    guesses.push_back(negation(nominal(one)));
  return guesses;
}

Concept invariant(Concept least, Terms guesses, Terms assumed, Judge& judge) {
  assumed.resize(assumed.size() + 2);
  for (std::size_t before = 0; before != guesses.size();) {
    before = guesses.size();
    assumed.end()[-2] = unfold(least, conjunction(guesses));
    std::erase_if(guesses, [&](Concept guess) {
      assumed.back() = negation(guess);
      return !judge.refutes(assumed, short_try);
    });
  }
  return conjunction(std::move(guesses));
}

}  // namespace

bool refutes_by_induction(Terms statements, const Knowledge* knowledge, Judge& judge) {
  const Terms denied = name_denials(statements);
  Terms assumed = statements;
  std::erase_if(assumed, has_least_fixpoint);
  for (const Concept least : outermost(statements, Kind::LeastFixpoint)) {
    Terms guesses = guesses_for(least, knowledge);
    guesses.insert(guesses.end(), denied.begin(), denied.end());
    const Concept bounded = conjunction({least, invariant(least, std::move(guesses), assumed, judge)});
    for (Concept& statement : statements) statement = substitute(statement, least, bounded);
  }
  return judge.refutes(statements, usual_try);
}

}  // namespace surmise
