#include "generate/generator.hpp"

#include <algorithm>
#include <set>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "logic/signature.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

using namespace surmise;
using namespace surmise::notation;

namespace {

constexpr std::string_view zoo =
    "Cat SubClassOf Animal; Dog SubClassOf Animal; Cow SubClassOf Animal and eats only Plant;"
    "Fox SubClassOf Animal and eats some Hen; Hen SubClassOf Animal; Animal DisjointWith Plant;"
    "Oak SubClassOf Plant; eats Domain Animal; tom Type Cat; rex Type Dog; rex chases tom";

std::vector<Problem> problems(const Background& background, const Recipe& recipe, std::size_t count = 60) {
  const Generator generator(background, recipe, {});
  std::vector<Problem> all;
  while (all.size() < count) all.push_back(generator.problem(all.size(), {}));
  return all;
}

bool has(const Terms& terms, Term term) {
  return std::find(terms.begin(), terms.end(), term) != terms.end();
}

bool shares_a_name(Axiom axiom, const Terms& forgotten) {
  const Terms used = signature(axiom);
  return std::any_of(used.begin(), used.end(), [&](Term name) { return has(forgotten, name); });
}

bool is_open(const Background& background, const Problem& problem) {
  Terms ontology = background.axioms;
  std::erase_if(ontology, [&](Axiom axiom) { return has(problem.removed, axiom); });
  Reasoner reasoner(ontology, {});
  const Concept observed = statement(problem.observation);
  return reasoner.satisfiable(Terms{observed}, {}) == Truth::True &&
         reasoner.satisfiable(Terms{negation(observed)}, {}) == Truth::True;
}

}  // namespace

TEST_CASE("The background is the ALC part") {
  const Background background(
      axioms("A SubClassOf r min 2 B; A SubClassOf r some C; inverse r Domain D; a r b"));
  CHECK(show(background.tbox) == "A SubClassOf r some C; r Range D");
  CHECK(background.axioms.size() == 3);
  CHECK(show(background.expressions) == "A; D; r some C");
}

TEST_CASE("Problems of chapter 7 have the wanted axioms and forget a name of each") {
  const Background background(axioms(zoo));
  const Observed observed = GENERATE(Observed::ABox, Observed::TBox, Observed::Mixed);
  std::set<std::size_t> sizes;
  for (const Problem& problem : problems(background, {.observed = observed, .axioms = {2, 4}})) {
    sizes.insert(problem.observation.size());
    CHECK(problem.open);
    CHECK(is_open(background, problem));
    CHECK(problem.removed.empty() == (observed == Observed::ABox));
    CHECK((problem.removed == problem.observation) == (observed == Observed::TBox));
    for (const Axiom axiom : problem.observation) {
      CHECK(has(problem.removed, axiom) == has(background.tbox, axiom));
      CHECK((axiom.is(Kind::ObjectPropertyAssertion) || shares_a_name(axiom, problem.forgotten)));
    }
  }
  CHECK(sizes == std::set<std::size_t>{2, 3, 4});
}

TEST_CASE("A class assertion is open, about a known individual, and loses one of its classes") {
  const Background background(axioms(zoo));
  const Recipe recipe{
      .observed = Observed::ClassAssertion, .forgotten = {3, 3}, .forgotten_in_percent = false};
  for (const Problem& problem : problems(background, recipe)) {
    REQUIRE(problem.observation.size() == 1);
    CHECK(has(background.individuals, problem.observation[0][1]));
    CHECK(is_open(background, problem));
    CHECK(atoms_of(problem.forgotten, Kind::Class).size() == 3);
    CHECK(shares_a_name(problem.observation[0], problem.forgotten));
  }
}

TEST_CASE("Fresh individuals make up five") {
  Terms observed;
  for (const Problem& problem : problems(Background(axioms(zoo)), {.observed = Observed::Assertions}))
    observed.insert(observed.end(), problem.observation.begin(), problem.observation.end());
  CHECK(atoms_of(observed, Kind::NamedIndividual).size() == 5);
}

TEST_CASE("Abducibles are drawn in proportion to their occurrences") {
  // Of four names one is kept, and A has half of all occurrences.
  const Signatures signatures(Background(axioms("B SubClassOf A; C SubClassOf A; D SubClassOf A")));
  Random random(1);
  int kept = 0;
  for (int i = 0; i < 2000; ++i)
    kept += has(signatures.draw({}, {.forgotten = {75, 75}}, random), concept_of("A")) ? 0 : 1;
  CHECK_THAT(kept, Catch::Matchers::WithinAbs(1000, 80));
}

TEST_CASE("The seed decides, and neither the order of the axioms nor the size of the signature") {
  Terms ontology = axioms(zoo);
  const Problem first = problems(Background(ontology), {}, 1)[0];
  std::reverse(ontology.begin(), ontology.end());
  const Background reversed(ontology);
  CHECK(problems(reversed, {}, 1)[0].forgotten == first.forgotten);
  CHECK(problems(reversed, {.forgotten = {90, 90}}, 1)[0].observation == first.observation);
  CHECK(problems(reversed, {.seed = 2}, 1)[0].observation != first.observation);
}

TEST_CASE("An ontology that gives no problem says why") {
  const auto generate = [](std::string_view text, Observed observed) {
    return problems(Background(axioms(text)), {.observed = observed}, 1)[0];
  };
  CHECK_THROWS_WITH(generate("a Type A and not A", Observed::ABox), Contains("inconsistent"));
  CHECK_THROWS_WITH(generate("a r b", Observed::ABox), Contains("named class"));
  CHECK_THROWS_WITH(generate("a Type A", Observed::Mixed), Contains("no class axiom"));
  CHECK_THROWS_WITH(generate("a Type A", Observed::ClassAssertion), Contains("2000"));
  CHECK_FALSE(generate("Thing SubClassOf A or not A", Observed::TBox).open);
}
