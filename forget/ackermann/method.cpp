// Abduction by semantic forgetting (Del-Pinto 2022, chapter 6).
#include <algorithm>

#include "calculus/clause.hpp"
#include "forget/ackermann/forgetter.hpp"
#include "forget/forgetting.hpp"
#include "forget/resolution/elimination.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

// What the clause says of the individual, if it is an assertion about that; else the statement that it holds.
Concept seen_from(Individual individual, Concept clause) {
  const Terms literals = disjuncts(clause);
  if (individual && ranges::find(literals, negation(nominal(individual))) != literals.end())
    return type_in(clause, individual);
  const bool is_existence = clause.is(Kind::ObjectSomeValuesFrom) && !is_restriction(clause);
  return is_existence ? clause : everywhere(clause);
}

class Semantic : public Forgetting {
 public:
  Semantic(const Counterexample& counterexample, const Setting& setting)
      : knowledge_(setting.knowledge),
        forgotten_(setting.forgotten),
        individual_(counterexample.individual),
        roles_(knowledge_.role_axioms(), forgotten_),
        forgetter_(forgotten_, roles_, setting.budget, [this](Term name) { load(name); }) {
    forgetter_.clauses().write_to(setting.derivation);
    forgetter_.clauses().trace_as(Rule::CounterExample);
    if (individual_) {
      forgetter_.clauses().add(disjunction({negation(nominal(individual_)), counterexample.type}), true);
    } else {
      forgetter_.suppose_element(counterexample.type);
    }
  }

  bool advance(std::uint64_t quota) override {
    while (forgetter_.work() < quota) {
      if (!forgetter_.step(Means::Weakening)) return true;
    }
    return false;
  }

  std::vector<Consequence> consequences() override {
    const ClauseSet& clauses = forgetter_.clauses();
    std::vector<Consequence> closed;
    for (const Concept clause : clauses.all()) {
      if (!clauses.is_open(clause))
        closed.push_back({seen_from(individual_, clause), clauses.find(clause)->annotated});
    }
    return closed;
  }

  // Of an unnamed counter-example, all that is left is that something like it exists.
  Concept without_definers(Concept consequence) override {
    return !individual_ && consequence.is(Kind::ObjectSomeValuesFrom) ? consequence[1] : consequence;
  }

  [[nodiscard]] Terms not_eliminated() const override { return forgetter_.weakened(); }

  [[nodiscard]] Effort effort() const override {
    return {.inferences = forgetter_.work(), .by_name = forgetter_.costs()};
  }

 private:
  void load(Term name) {
    forgetter_.clauses().trace_as(Rule::Ontology);
    for (const auto axioms : {knowledge_.mentioning(name), knowledge_.edges_of(name)}) {
      for (const Axiom axiom : axioms) {
        if (!loaded_.insert(axiom).second) continue;
        for (const Concept clause : open_clauses_of(axiom, forgotten_))
          forgetter_.clauses().add(clause, false);
      }
    }
  }

  const Knowledge& knowledge_;
  const Forgotten& forgotten_;
  Individual individual_;
  Roles roles_;
  SemanticForgetter forgetter_;
  TermSet loaded_;
};

}  // namespace

std::unique_ptr<Forgetting> forget_semantically(const Counterexample& counterexample,
                                                const Setting& setting) {
  return std::make_unique<Semantic>(counterexample, setting);
}

}  // namespace surmise
