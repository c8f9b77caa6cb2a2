#include "forget/forgetting.hpp"

#include "calculus/derivation.hpp"
#include "logic/concepts.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using namespace notation;

struct Fever {
  // The consequences for `not Fever(a)` with or without the annotation.
  std::string consequences(Forgetting& forgetting, bool annotated) {
    Terms parts;
    for (const auto& [content, is_annotated] : forgetting.consequences()) {
      if (is_annotated == annotated) parts.push_back(forgetting.without_definers(content));
    }
    return show(conjuncts(conjunction(parts)));
  }

  Terms ontology =
      axioms("Flu SubClassOf Ill; Ill SubClassOf Fever; Cold SubClassOf Fever; Fever SubClassOf Hot");
  Budget budget;
  Knowledge knowledge{ontology, budget};
  Forgotten forgotten{names("Fever Ill")};
  Terms no_edges;
  Reasoner reasoner{ontology, budget};
  Setting setting{knowledge, forgotten, no_edges, reasoner, budget};
  Counterexample counterexample{negation(concept_of("Fever")), individual_of("a")};
};

TEST_CASE_METHOD(Fever, "the three methods annotate the same consequences") {
  const auto method = GENERATE(forget_with_support, forget_by_saturation, forget_semantically);
  const auto forgetting = method(counterexample, setting);
  REQUIRE(forgetting->advance(UINT64_MAX));
  CHECK(consequences(*forgetting, true) == "not Cold; not Flu");
}

TEST_CASE_METHOD(Fever, "a set of support derives nothing without the annotation") {
  const auto forgetting = forget_with_support(counterexample, setting);
  REQUIRE(forgetting->advance(UINT64_MAX));
  for (const Consequence& consequence : forgetting->consequences()) CHECK(consequence.is_annotated);
}

TEST_CASE_METHOD(Fever, "forgetting can be resumed after any amount of work") {
  const auto forgetting = forget_with_support(counterexample, setting);
  std::uint64_t quota = 1;
  while (!forgetting->advance(quota)) ++quota;
  CHECK(quota > 1);
  CHECK(consequences(*forgetting, true) == "not Cold; not Flu");
}

TEST_CASE_METHOD(Fever, "in a derivation, a clause is annotated exactly if a premise is") {
  Derivation derivation;
  setting.derivation = &derivation;
  REQUIRE(forget_with_support(counterexample, setting)->advance(UINT64_MAX));
  const auto& steps = derivation.steps();
  std::size_t resolvents = 0;
  for (const Derivation::Step& step : steps) {
    bool inherited = step.rule == Rule::CounterExample;
    for (const StepId premise : step.premises) inherited |= steps.at(premise - 1).is_annotated;
    CHECK(step.is_annotated == inherited);
    resolvents += step.rule == Rule::Resolution ? 1 : 0;
  }
  CHECK(resolvents == 3);
}

}  // namespace
}  // namespace surmise
