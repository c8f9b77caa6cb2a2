// Forgetting around one counter-example: the step of abduction that the methods differ in.
#pragma once

#include <memory>

#include "calculus/forgotten.hpp"
#include "forget/consequence.hpp"
#include "normalise/knowledge.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

class Derivation;

// The negation of one observed axiom: an element of some type, which is an individual or else anything.
struct Counterexample {
  Concept type;  // in NNF
  Individual individual;
};

// Everything referred to must outlive the Forgetting.
struct Setting {
  const Knowledge& knowledge;
  const Forgotten& forgotten;
  const Terms& assumed_edges;  // property assertions that every explanation will contain
  Reasoner& reasoner;
  const Budget& budget;
  Derivation* derivation = nullptr;  // where to write it down, if at all
  std::span<const Individual> observed_individuals;
};

struct Effort {
  std::uint64_t inferences = 0;
  std::uint64_t contexts = 0;
  std::uint64_t reasoner_calls = 0;
  std::vector<std::pair<Term, std::uint64_t>> by_name;  // the forgotten names in the order met
};

// The explanations that a finished forgetting may miss, because it ran out of steps.
struct Gaps {
  [[nodiscard]] bool any() const { return cycles || paths; }

  bool cycles = false;  // those whose property assertions close a cycle
  bool paths = false;   // long ones that need a chain, an inverse or a functional property
};

class Forgetting {
 public:
  virtual ~Forgetting() = default;

  // Works until the total effort, in a measure that does not depend on the clock, reaches the quota.
  // True once finished.
  virtual bool advance(std::uint64_t quota) = 0;

  // Once it is finished: the clauses without a forgotten name. The annotated ones are the strongest
  // thing to be said of the counter-example over the kept names, given the ontology.
  virtual std::vector<Consequence> consequences() = 0;

  // Once it is finished: a conjunction of consequences without its definers.
  virtual Concept without_definers(Concept consequence) = 0;

  // Once it is finished: the names that it could not forget, for which the result is weaker than it might be.
  [[nodiscard]] virtual Terms not_eliminated() const { return {}; }
  // Once it is finished.
  [[nodiscard]] virtual Gaps gaps() const { return {}; }

  [[nodiscard]] virtual Effort effort() const = 0;
};

// Resolution under the set-of-support strategy (Del-Pinto 2022, chapter 7).
std::unique_ptr<Forgetting> forget_with_support(const Counterexample& counterexample, const Setting& setting);

// The same rules on all clauses of the ontology, of which the annotation picks the results (chapter 5).
std::unique_ptr<Forgetting> forget_by_saturation(const Counterexample& counterexample,
                                                 const Setting& setting);

// Ackermann's lemma (chapter 6), which may fail to eliminate a name.
std::unique_ptr<Forgetting> forget_semantically(const Counterexample& counterexample, const Setting& setting);

}  // namespace surmise
