#include "reason/premises.hpp"

#include "logic/lists.hpp"
#include "reason/tuning.hpp"
#include "tests/reason/seeds.hpp"
#include "tests/reason/unlimited.hpp"

namespace surmise {
namespace {

using notation::numbered_axioms;

// The most premises that bear on one of the denied alternatives.
std::size_t most_posed(const Terms& ontology, const Terms& alternatives) {
  Reasoner reasoner(ontology, unlimited);
  Prover prover(reasoner, unlimited);
  Terms denials;
  for (const Axiom alternative : alternatives) denials.push_back(negation(statement(alternative)));
  Premises premises(denials, {}, prover);
  std::size_t most = 0;
  for (std::size_t i = 0; i < denials.size(); ++i) most = std::max(most, premises.bearing_on(i).size());
  return most;
}

TEST_CASE("no alternative bears on another that is unrelated") {
  const auto posed = [](std::string_view ontology, std::string_view alternative) {
    return most_posed(numbered_axioms(ontology, 200), numbered_axioms(alternative, 200));
  };
  CHECK(posed("C# SubClassOf G", "x Type C#") == 0);
  CHECK(posed("C# SubClassOf G; y# Type C#", "x Type C#") == 0);
  CHECK(posed("not C# SubClassOf G", "x Type not C#") == 0);
  CHECK(posed("r some C# SubClassOf G", "x Type r some C#") == 0);
  CHECK(posed("r some G SubClassOf G; y# Type G", "x r y#") == 0);
  CHECK(posed("C# SubClassOf C7", "x Type C#") == 1);
  CHECK(posed("x s y#", "x r y#") == 199);
  CHECK(posed("Thing SubClassOf r value y#", "x r y#") == 199);
}

TEST_CASE("a wide disjointness bears on a check that has two of its classes") {
  Terms ontology = notation::axioms("Both SubClassOf C1 and C2");
  Terms classes;
  for (const Axiom one : numbered_axioms("x Type C#", 200)) classes.push_back(one[0]);
  ontology.push_back(Term::make(Kind::DisjointClasses, classes));
  CHECK(most_posed(ontology, numbered_axioms("x Type C#", 200)) == 0);
  CHECK(most_posed(ontology, joined(numbered_axioms("x Type C#", 200), notation::axioms("x Type Both"))) ==
        200);
}

Concept random_premise(testing::Generator& generator, unsigned shapes) {
  const Individual subject = generator.one_of(generator.individuals);
  const Concept name = generator.one_of(generator.classes);
  switch (generator.pick(shapes)) {
    case 0: return negation(holds_of(subject, name));
    case 1:
      return negation(
          statement(property_assertion(generator.role(), subject, generator.one_of(generator.individuals))));
    case 2:
    case 3: return holds_of(subject, name);
    case 4: return negation(statement(generator.inclusion_or_assertion()));
    default: return generator.query();
  }
}

TEST_CASE("the premises that bear on a check decide it as all do") {
  static constexpr std::uint64_t steps = 200'000;
  std::size_t implied = 0;
  std::size_t left_out = 0;
  testing::for_seeds(30, [&](testing::Generator& generator) {
    generator.add_classes(generator.pick(40));
    for (unsigned i = generator.pick(25); i > 0; --i)
      generator.individuals.push_back(notation::individual_of("i" + std::to_string(i)));
    Terms axioms;
    for (unsigned count = 3 + generator.pick(25); count > 0; --count)
      axioms.push_back(generator.pick(2) == 0 ? generator.axiom() : generator.horn_axiom(true));
    Reasoner reasoner(axioms, unlimited);
    Terms all;
    const unsigned shapes = 2 + generator.pick(5);
    for (unsigned attempt = 0; attempt < 300 && all.size() < 2 * tuning::premises_worth_modules; ++attempt) {
      all.push_back(random_premise(generator, shapes));
      if (reasoner.satisfiable(all, unlimited, steps) != Truth::True) all.pop_back();
    }
    Prover prover(reasoner, unlimited);
    Premises premises(all, {}, prover);
    for (std::size_t i = 0; i < all.size(); ++i) {
      const Terms few = premises.denying(i);
      Terms whole = all;
      whole[i] = negation(all[i]);
      if (whole[i].has(HasFixpoint)) continue;
      const Truth truth = prover.satisfiable(whole, steps);
      const Truth quick = prover.satisfiable(few, steps);
      testing::expect(truth == quick || truth == Truth::Unknown || quick == Truth::Unknown,
                      "the same verdict", axioms, whole);
      left_out += whole.size() - few.size();
      if (truth != Truth::False) continue;
      ++implied;
      premises.drop(i);
      all[i] = Term::thing();
    }
  });
  CHECK(implied > 0);
  CHECK(left_out > 0);
}

}  // namespace
}  // namespace surmise
