#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "reason/classification.hpp"
#include "reason/saturation/model_finder.hpp"
#include "reason/saturation/refuter.hpp"
#include "reason/tuning.hpp"
#include "tests/reason/generator.hpp"
#include "tests/reason/unlimited.hpp"
#include "tests/support/catch.hpp"

namespace surmise::reason::saturation {
namespace {

using notation::axioms;

Truth denies(const char* ontology, const char* claim) {
  Refuter refuter(Source(axioms(ontology), unlimited), 1, unlimited);
  return refuter.solve(Terms{negation(statement(notation::axiom(claim)))}, unlimited).truth;
}

TEST_CASE("the saturation derives what is cheap beyond OWL 2 EL") {
  CHECK(denies("A SubClassOf r some B; B and inverse r some A SubClassOf C; r some C SubClassOf D",
               "A SubClassOf D") == Truth::False);
  CHECK(denies("Symmetric: r; A SubClassOf r some B; B SubClassOf r only D", "A SubClassOf D") ==
        Truth::False);
  CHECK(denies("Functional: r; A SubClassOf r some B and r some C", "A SubClassOf r some (B and C)") ==
        Truth::False);
}

TEST_CASE("its no is final only where no other axiom could apply") {
  const char* ontology = "A SubClassOf r some B; B SubClassOf C or D; E SubClassOf C; E SubClassOf B";
  CHECK(denies(ontology, "A SubClassOf E") == Truth::Unknown);
  CHECK(denies(ontology, "C SubClassOf E") == Truth::True);
  CHECK(denies(ontology, "E SubClassOf A") == Truth::True);
}

TEST_CASE("no successor is spared for a guard that rests on it") {
  CHECK(denies("A EquivalentTo r some Thing; r Range B", "A SubClassOf r some B") == Truth::False);
  CHECK(denies("Symmetric: r; Transitive: r; A EquivalentTo r some (r some B); B SubClassOf C",
               "A SubClassOf r some C") == Truth::False);
}

TEST_CASE("axioms go on top and come off again") {
  Refuter refuter(
      Source(axioms("A SubClassOf r some B; B SubClassOf s some C; t some C SubClassOf D"), unlimited), 1,
      unlimited);
  const Concept name = notation::concept_of("A");
  REQUIRE(refuter.prepare({&name, 1}, unlimited));
  Saturation& saturation = refuter.saturation();
  const auto above = [&] { return notation::show(saturation.subsumers(saturation.rules().find(name))); };
  const auto [added, expected] =
      GENERATE(table<const char*, const char*>({{"r some B SubClassOf D", "A; D"},
                                                {"r Domain New", "A; New"},
                                                {"r o s SubPropertyOf t", "A; D"},
                                                {"C SubClassOf Nothing", "Nothing"}}));
  for (unsigned round = 0; round < 2; ++round) {
    {
      const Layer layer(saturation);
      const Axiom axiom = notation::axiom(added);
      saturation.extend([&](Normaliser& normaliser) { normaliser.add_axiom(axiom); });
      saturation.run(unlimited);
      CHECK(above() == expected);
    }
    CHECK(above() == "A");
  }
}

TEST_CASE("a shared successor is split where sharing clashes") {
  // Each of many wholes tells its part what it is part of, more than there are keys for.
  std::string text =
      "Transitive: r; Whole0 DisjointWith Whole1; (inverse r some Whole0) DisjointWith (inverse r some "
      "Whole1)";
  for (unsigned i = 0; i < 400; ++i) {
    const std::string whole = "Whole" + std::to_string(i);
    text.append("; ").append(whole).append(" SubClassOf r some Part; All SubClassOf s some ").append(whole);
    text.append("; inverse r some ").append(whole).append(" SubClassOf In").append(whole);
  }
  Refuter refuter(Source(axioms(text + "; Other SubClassOf s some Whole0 and s some Whole1"), unlimited), 1,
                  unlimited);
  const Terms query{notation::concept_of("All")};
  REQUIRE(refuter.solve(query, unlimited).truth == Truth::Unknown);
  CHECK(ModelFinder()
            .solve(refuter.saturation(), query, tuning::usual_patience, tuning::usual_patience, unlimited)
            .truth == Truth::True);
}

TEST_CASE("a parent meets a cardinality of its successor, by the domain of their edge") {
  // There is no room for a second husband beside the groom and the wife.
  const Terms ontology = axioms(
      "husband SubPropertyOf partner; wife SubPropertyOf partner; husband Range Man; Man DisjointWith Woman;"
      "Groom SubClassOf inverse husband some Marriage;"
      "Marriage SubClassOf husband some Man and wife some Woman and partner max 2");
  Refuter refuter(Source(ontology, unlimited), 1, unlimited);
  const Terms query{notation::concept_of("Groom")};
  REQUIRE(refuter.solve(query, unlimited).truth != Truth::False);
  CHECK(ModelFinder().solve(refuter.saturation(), query, 100'000, 100'000, unlimited).truth == Truth::True);
}

TEST_CASE("the automaton of a tower of transitive properties stays small") {
  std::string text = "Transitive: r0";
  for (unsigned i = 1; i < 30; ++i) {
    const std::string role = "r" + std::to_string(i);
    text.append("; Transitive: ").append(role).append("; r").append(std::to_string(i - 1));
    text.append(" SubPropertyOf ").append(role);
  }
  const RoleBox box = read_role_box(axioms(text), unlimited);
  const Automata automata(box.roles);
  CHECK(automata.of(box.roles.find(notation::role_of("r29")))->states.size() == 2);
}

TEST_CASE("a classification has what single checks give") {
  for (unsigned seed = 1; seed <= 150; ++seed) {
    INFO("seed " << seed);
    testing::Generator generator(seed);
    generator.add_classes(4);
    Terms ontology;
    for (unsigned count = 0; count < 10; ++count)
      ontology.push_back(count % 3 == 0 ? generator.axiom() : generator.horn_axiom(true));
    const Classification result = classify(ontology, {generator.classes, generator.properties}, unlimited);
    if (result.inconsistent || !result.left_out.empty() || result.fell_back()) continue;
    Terms inferred;
    for (const auto& [sub, super] : result.links) inferred.push_back(subclass_of(sub, super));
    for (const Terms& group : result.equivalent)
      inferred.push_back(Term::make(Kind::EquivalentClasses, group));
    for (const Concept name : result.unsatisfiable) inferred.push_back(subclass_of(name, Term::nothing()));
    Reasoner whole(ontology, unlimited);
    Reasoner hierarchy(inferred, unlimited);
    for (const Concept sub : generator.classes) {
      for (const Concept super : generator.classes) {
        const Terms query{sub, negation(super)};
        REQUIRE(whole.find_model(query, unlimited) == hierarchy.satisfiable(query, unlimited));
      }
    }
  }
}

TEST_CASE("neither the facts nor the steps depend on the threads") {
  testing::Generator generator(7);
  generator.add_classes(3000);
  Terms ontology;
  for (unsigned count = 0; count < 3000; ++count)
    ontology.push_back(subclass_of(generator.one_of(generator.classes),
                                   some(generator.role(), generator.one_of(generator.classes))));
  for (unsigned count = 0; count < 1000; ++count)
    ontology.push_back(subclass_of(ontology[count][1], generator.one_of(generator.classes)));
  const auto saturate = [&](unsigned threads) {
    Refuter refuter(Source(ontology, unlimited), threads, unlimited);
    refuter.prepare(generator.classes, unlimited);
    const Graph& graph = refuter.saturation().graph();
    std::vector<Atoms> labels;
    for (ContextId id = 0; id < graph.size(); ++id) labels.push_back(graph[id].label);
    return std::pair(refuter.saturation().steps(), labels);
  };
  CHECK((saturate(1) == saturate(4)));
}

}  // namespace
}  // namespace surmise::reason::saturation
