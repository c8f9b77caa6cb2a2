#include "abduce/goals.hpp"

#include "abduce/question.hpp"
#include "filter/ranking.hpp"
#include "filter/statements.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

// The ways to be in the expression: ∃r.(A ⊔ B) has two.
Terms ways_into(Concept expression) {
  Terms ways;
  for (const Concept part : disjuncts(expression)) {
    if (!part.is(Kind::ObjectSomeValuesFrom)) {
      ways.push_back(part);
      continue;
    }
    for (const Concept way : ways_into(part[1])) ways.push_back(some(part[0], way));
  }
  return ways;
}

void add_goals(Axiom axiom, std::vector<Goal>& goals) {
  if (is_inclusion(axiom)) {
    for (const Axiom inclusion : inclusions(axiom)) {
      for (const Concept subject : disjuncts(nnf(inclusion[0]))) {
        for (const Concept way : ways_into(negation(inclusion[1])))
          goals.push_back({{conjunction({subject, way})}, subject});
      }
    }
    return;
  }
  const auto add_assertion = [&](Individual individual, Concept type) {
    for (const Concept way : ways_into(negation(type))) goals.push_back({{way, individual}});
  };
  switch (axiom.kind()) {
    case Kind::ClassAssertion: return add_assertion(axiom[1], axiom[0]);
    case Kind::ObjectPropertyAssertion: return add_assertion(axiom[1], some(axiom[0], nominal(axiom[2])));
    case Kind::NegativeObjectPropertyAssertion:
      return add_assertion(axiom[1], negation(some(axiom[0], nominal(axiom[2]))));
    default:
      for (const Concept part : conjuncts(statement(axiom))) {
        if (const auto assertion = as_assertion(part)) add_assertion(assertion->individual, assertion->type);
      }
  }
}

// The operands of a set have no order of their own. Here the last is a description, else the last by IRI.
Term conclusion_of(Axiom axiom) {
  switch (axiom.kind()) {
    case Kind::SubClassOf:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange: return axiom[1];
    case Kind::ClassAssertion:
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion: return axiom[0];
    default: break;
  }
  Terms operands(axiom.operands().begin(), axiom.operands().end());
  sort_alphabetically(operands);
  return operands.back();
}

}  // namespace

Concept Goal::failure(Concept type) const {
  return counterexample.individual ? holds_of(counterexample.individual, type) : somewhere(type);
}

void require_observable(Axiom axiom) {
  const auto refuse = [](std::string_view what) {
    throw InputError(
        "cannot explain " + std::string(what) +
        ": an observation consists of class inclusions and of assertions about named individuals");
  };
  const bool is_characteristic =
      axiom.kind() >= Kind::FunctionalObjectProperty && axiom.kind() <= Kind::TransitiveObjectProperty;
  if (is_characteristic || (!is_inclusion(axiom) && !is_assertion(axiom)))
    refuse("an axiom of the kind " + std::string(keyword(axiom.kind())));
  if (axiom.has(HasFixpoint | HasVariable)) refuse("an axiom with a fixpoint");
  if (!atoms_of({&axiom, 1}, Kind::AnonymousIndividual).empty())
    refuse("an axiom with an anonymous individual");
}

std::vector<Goal> goals_of(Terms observation) {
  sort_alphabetically(observation);
  std::vector<Goal> goals;
  for (const Axiom axiom : observation) add_goals(axiom, goals);
  TermSet seen;
  std::erase_if(goals, [&](const Goal& goal) { return !seen.insert(goal.failure()).second; });
  return goals;
}

Terms default_signature(std::span<const Axiom> observation) {
  Terms names;
  for (const Axiom axiom : observation) {
    const Term conclusion = conclusion_of(axiom);
    Terms concluded = atoms_of({&conclusion, 1}, Kind::Class);
    // With no class concluded, as in `r some Thing` or `SubClassOf Nothing`, the question would be its own
    // answer.
    if (concluded.empty()) concluded = signature(conclusion);
    if (concluded.empty()) concluded = atoms_of({&axiom, 1}, Kind::Class);
    names.insert(names.end(), concluded.begin(), concluded.end());
  }
  sort_unique(names);
  return names;
}

}  // namespace surmise
