#include <set>

#include "abduce/product.hpp"
#include "abduce/reduction.hpp"
#include "filter/annotation.hpp"
#include "filter/cases.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "filter/simplify.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using namespace notation;

std::string shown(const Alternatives& candidates) {
  std::vector<std::string> texts;
  for (const Candidate& candidate : candidates) texts.push_back(show(candidate.axioms));
  std::sort(texts.begin(), texts.end());
  return join(texts, " | ");
}

Alternatives candidates(std::string_view text, const Ranking& ranking = {}) {
  Alternatives all;
  for (const std::string_view one : split(text, "|")) all.push_back(ranking.candidate(axioms(one)));
  ranking.sort_for_survival(all);
  return all;
}

std::string flattened(std::string_view text) {
  Alternatives all;
  for (const Concept one : cases_of(statement(axioms(text)), Identities::Drop, {}))
    all.push_back({phrase(one)});
  return shown(all);
}

struct Knowing {
  explicit Knowing(std::string_view ontology) : reasoner(axioms(ontology), budget) {}

  std::string simplified(std::string_view text, std::string_view subject = "Thing") {
    return show(phrase(Simplifier(prover, {}, concept_of(subject)).simplify(statement(axioms(text))),
                       concept_of(subject)));
  }

  std::string independent(std::string_view text, const Ranking& ranking = {}) {
    Alternatives all = candidates(text, ranking);
    keep_independent(all, {}, prover);
    for (const Candidate& one : all) CHECK(one.independent);
    return shown(all);
  }

  Budget budget;
  Reasoner reasoner;
  Prover prover{reasoner, budget};
};

TEST_CASE("the annotation filter keeps what rests on the counter-example") {
  const std::vector<Consequence> all{
      {concept_of("A"), true}, {concept_of("B"), false}, {concept_of("C"), true}};
  CHECK(filter_by_annotation(all) == conjunction(names("A C")));
  CHECK(filter_by_annotation(std::span(all).subspan(1, 1)) == Term::thing());
}

TEST_CASE("disjunctions become separate explanations") {
  CHECK(flattened("a Type A or r some (B or C)") == "a Type A | a Type r some B | a Type r some C");
  CHECK(flattened("a Type A and (B or C)") == "a Type A; a Type B | a Type A; a Type C");
  CHECK(flattened("a Type r some ({b} and B)") == "a r b; b Type B");
  CHECK(flattened("a Type inverse r some {b}") == "b r a");
}

TEST_CASE("the universal role is pulled out into inclusions") {
  CHECK(flattened("a Type r some (A and topObjectProperty only (not B or C))") ==
        "B SubClassOf C; a Type r some A");
  CHECK(flattened("a Type r only (A or topObjectProperty only not B)") ==
        "B SubClassOf Nothing | a Type r only A");
}

TEST_CASE("an inclusion is phrased with a left side") {
  CHECK(flattened("Thing SubClassOf not X or A or B") == show(axiom("X SubClassOf A or B")));
  CHECK(flattened("Thing SubClassOf not A or not B") == "A SubClassOf not B");
  CHECK(flattened("Thing SubClassOf A or r only not B") == "r some B SubClassOf A");
  CHECK(show(phrase(statement(axiom("X and B SubClassOf A")), concept_of("X"))) ==
        show(axiom("X SubClassOf A or not B")));
}

TEST_CASE("parts that add nothing are dropped") {
  Knowing knowing("A SubClassOf B; X SubClassOf P; Thing SubClassOf r only R");
  CHECK(knowing.simplified("a Type A; a Type B") == "a Type A");
  CHECK(knowing.simplified("X SubClassOf A or B", "X") == "X SubClassOf B");
  CHECK(knowing.simplified("X SubClassOf P and r some (R and Q)", "X") == "X SubClassOf r some Q");
}

TEST_CASE("an inclusion can make its own disjunct needless") {
  // If everything is an A or has an r-successor that is not, the second case leads to the first.
  Knowing knowing("Thing SubClassOf r only (A or r only Nothing)");
  CHECK(knowing.simplified("Thing SubClassOf A or r some not A") == "Thing SubClassOf A");
}

TEST_CASE("the entailment filter drops what is inconsistent or covered") {
  CHECK(Knowing("A SubClassOf B; a Type not C").independent("a Type A | a Type B | a Type C") == "a Type B");
  CHECK(Knowing("A SubClassOf B or C").independent("a Type A | a Type B | a Type C") ==
        "a Type B | a Type C");
  CHECK(Knowing("").independent("a Type least ?X . (B or r some ?X) | a Type r some B") ==
        "a Type least ?X . (B or (r some ?X))");
}

TEST_CASE("a least fixpoint that implies another is dropped") {
  CHECK(Knowing("B SubClassOf C")
            .independent("a Type least ?X . (B or r some ?X) | a Type least ?X . (C or r some ?X)") ==
        "a Type least ?X . (C or (r some ?X))");
}

TEST_CASE("of equivalent explanations the shortest survives, or the preferred") {
  Knowing knowing("A EquivalentTo r some B");
  CHECK(knowing.independent("a Type r some B | a Type A") == "a Type A");
  CHECK(knowing.independent("a Type r some B | a Type A", Ranking(names("B"), {})) == "a Type r some B");
}

TEST_CASE("hundreds of candidates keep their axioms when they are ranked") {
  const auto numbered = [](int i) { return "a Type C" + std::to_string(1000 + i); };
  std::string shuffled = numbered(0);
  for (int i = 1; i < 600; ++i) shuffled.append("|").append(numbered(i * 7 % 600));
  const Alternatives ranked = candidates(shuffled);
  REQUIRE(ranked.size() == 600);
  for (int i = 0; i < 600; ++i) REQUIRE(ranked[i].axioms == axioms(numbered(i)));
}

TEST_CASE("an astronomical product with two independent combinations is listed completely") {
  std::string ontology;
  std::vector<Alternatives> factors;
  for (int i = 0; i < 40; ++i) {
    const std::string now = std::to_string(i);
    const std::string next = std::to_string((i + 1) % 40);
    ontology.append("A").append(now).append(" SubClassOf not B").append(next).append(";");
    factors.push_back(candidates(std::string("a Type A").append(now).append(" | a Type B").append(now)));
  }
  Knowing knowing(ontology);
  const Terms none;
  Product product(factors, none, knowing.prover);
  product.collect(100);
  std::vector<Picks> found;
  for (const auto& [picks, independent] : product.explanations()) found.push_back(picks);
  CHECK_THAT(found, UnorderedEquals(std::vector{Picks(40, 0), Picks(40, 1)}));
}

TEST_CASE("ten times the alternatives take about ten times the steps") {
  const auto steps = [](unsigned count) {
    Reasoner reasoner(numbered_axioms("C# SubClassOf G; D# SubClassOf C#", count), {});
    const Budget budget;
    Prover prover(reasoner, budget);
    Alternatives all;
    for (const Axiom one : numbered_axioms("a Type C#; a Type D#", count))
      all.push_back(Ranking().candidate({one}));
    keep_independent(all, {}, prover);
    CHECK(all.size() == count);
    CHECK(std::all_of(all.begin(), all.end(), [](const Candidate& one) { return one.independent; }));
    return reasoner.steps();
  };
  CHECK(steps(500) < 12 * steps(50));
}

TEST_CASE("among many classes of one individual, a model tells which to deny") {
  std::string cover = "Some SubClassOf C0";
  for (int i = 1; i < 100; ++i) cover += " or C" + std::to_string(i);
  Knowing knowing(cover +
                  "; Two SubClassOf C1 or C2; C3 EquivalentTo C4; C5 SubClassOf r some B; a Type not C6");
  Alternatives all =
      candidates("a Type Some | a Type Two | a Type r some B | a Type C7; a Type D | b Type C8");
  for (const Axiom one : numbered_axioms("a Type C#", 100)) all.push_back(Ranking().candidate({one}));
  Terms dropped;
  for (const Candidate& one : all) dropped.push_back(one.statement);
  keep_independent(all, {}, knowing.prover);
  for (const Candidate& one : all) std::erase(dropped, one.statement);
  CHECK_THAT(dropped,
             UnorderedEquals(Terms{statement(axioms("a Type Some")), statement(axioms("a Type Two")),
                                   statement(axioms("a Type C7; a Type D")), statement(axioms("a Type C4")),
                                   statement(axioms("a Type C5")), statement(axioms("a Type C6"))}));
}

TEST_CASE("combinations come once each, the lightest first") {
  const std::vector<Alternatives> factors{candidates("a Type A | a Type r some (s some B) | a Type r some B"),
                                          candidates("b Type A"), candidates("c Type A | c Type B"),
                                          candidates("d Type not A | d Type r some B | d Type r some not B")};
  std::vector<Picks> all;
  for (BestFirst best(factors); !best.exhausted();) all.push_back(*best.next());
  CHECK(all.size() == 18);
  CHECK(std::set(all.begin(), all.end()).size() == 18);
  const Alternatives explanations = combined(all, factors, {}, {});
  CHECK(std::is_sorted(explanations.begin(), explanations.end(),
                       [](const Candidate& a, const Candidate& b) { return a.length < b.length; }));
}

TEST_CASE("among many factors, each is reduced by its neighbours") {
  Knowing knowing("A SubClassOf r only B; p7 r q");
  std::vector<Alternatives> factors;
  for (const Axiom one : numbered_axioms("p# Type A", 300)) factors.push_back({Ranking().candidate({one})});
  factors.push_back(candidates("q Type B | q Type D"));
  factors.push_back(candidates("p9 Type not A | p9 Type D"));
  reduce_factors(factors, knowing.prover);
  REQUIRE(factors.size() == 301);
  CHECK(shown(factors.back()) == "p9 Type D");
  CHECK(knowing.reasoner.steps() < 300 * 300);
}

}  // namespace
}  // namespace surmise
