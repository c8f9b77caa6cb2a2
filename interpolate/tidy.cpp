#include "interpolate/tidy.hpp"

#include <algorithm>
#include <map>

#include "filter/statements.hpp"
#include "forget/ackermann/polarity.hpp"
#include "forget/resolution/redundancy.hpp"
#include "interpolate/tuning.hpp"
#include "interpolate/wording.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// C(a) ∨ D(a) as (C ⊔ D)(a), and likewise for conjunctions.
Concept merged(Concept fact) {
  if (!is_junction(fact)) return fact;
  Terms parts;
  std::map<Individual, Terms> types;
  for (const Concept operand : fact.operands()) {
    const Concept part = merged(operand);
    if (const auto assertion = as_assertion(part)) {
      types[assertion->individual].push_back(assertion->type);
    } else {
      parts.push_back(part);
    }
  }
  for (auto& [individual, own] : types) parts.push_back(holds_of(individual, rebuild(fact, std::move(own))));
  return rebuild(fact, std::move(parts));
}

// A disjunction of statements as an assertion about one of its individuals.
Concept anchored(Concept fact) {
  Terms parts = disjuncts(fact);
  for (Concept& part : parts) {
    if (const auto assertion = as_assertion(part)) {
      part = assertion->type;
      return holds_of(assertion->individual, disjunction(std::move(parts)));
    }
  }
  return fact;
}

class Decider {
 public:
  Decider(const Terms& axioms, const Budget& budget)
      : reasoner_(axioms, budget), prover_(reasoner_, budget) {}

  // The fact with Thing or Nothing for each assertion in it that the axioms decide.
  Concept simplified(Concept fact) {
    if (!is_junction(fact)) return decided(fact);
    if (const auto found = known_.find(fact); found != known_.end()) return found->second;
    const Concept absorbing = fact.is(Kind::ObjectUnionOf) ? Term::thing() : Term::nothing();
    Terms parts;
    for (const Concept part : fact.operands()) {
      parts.push_back(simplified(part));
      if (parts.back() == absorbing) break;
    }
    const Concept result = rebuild(fact, std::move(parts));
    return known_[fact] =
               result.is(Kind::ObjectUnionOf) && refutes(negation(result)) ? Term::thing() : result;
  }

 private:
  Concept decided(Concept fact) {
    if (refutes(negation(fact))) return Term::thing();
    return refutes(fact) ? Term::nothing() : fact;
  }

  // Plainness is not worth more than a second or so.
  bool refutes(Concept statement) {
    return reasoner_.steps() < tuning::steps_to_tidy && statement.size() <= tuning::largest_to_tidy &&
           are_disjoint(&prover_, statement, Term::thing());
  }

  Reasoner reasoner_;
  Prover prover_;
  TermMap<Concept> known_;
};

}  // namespace

void add_facts(Concept facts, View& view, const Budget& budget) {
  Terms joint;
  for (const Concept fact : conjuncts(facts)) {
    budget.check();
    const Concept plain = merged(fact);
    if (is_junction(plain)) {
      joint.push_back(fact);
    } else {
      view.statements.push_back(plain);
    }
  }
  if (joint.empty()) return;
  Decider decider(unfolded_axioms(view, 1, budget), budget);
  for (const Concept fact : joint) {
    budget.check();
    for (const Concept part : conjuncts(decider.simplified(fact))) {
      view.statements.push_back(anchored(merged(part)));
    }
  }
}

}  // namespace surmise
