#include "reason/reasoner.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "tests/reason/unlimited.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using notation::axioms;
using notation::show;

constexpr std::uint64_t few_steps = 100'000;

Concept type(std::string_view text) {
  return nnf(notation::concept_of(text));
}

Concept said(std::string_view text) {
  return statement(axioms(text));
}

Truth decide(const char* ontology, const Terms& query) {
  return Reasoner(axioms(ontology), unlimited).satisfiable(query, unlimited, few_steps);
}

TEST_CASE("concepts are decided in few steps") {
  const auto [ontology, query, satisfiable] = GENERATE(table<const char*, const char*, bool>({
      {"A SubClassOf r some A and inverse r only B", "A", true},
      {"A SubClassOf r some A and inverse r only B", "A and not B", false},
      {"Functional: inverse r; A SubClassOf r some A", "not A and r some A", true},  // only infinite models
      {"Transitive: r; s SubPropertyOf r", "s some (s some A) and r only (not A)", false},
      {"A SubClassOf r some (A and s value o); o Type inverse s max 1 Thing; Irreflexive: r", "A", false},
      {"A SubClassOf r some (A and s value o); o Type inverse s max 2 Thing; Irreflexive: r", "A", true},
      {"Asymmetric: r", "r Self", false},
      {"", "greatest ?X . (A and r some ?X) and r only (r only (not A))", false},
      {"", "r min 1000000 A", true},
      {"", "r min 1000000 A and r min 1000000 B and r max 1000000 Thing", true},
      {"A SubClassOf B", "r min 1000000 A and r max 999999 B", false},
      {"A SubClassOf not B", "r min 600000 A and r min 600000 B and r max 1000000 Thing", false},
      {"", "r min 1000000 {a, b}", false},
      {"A SubClassOf B", "r min 18446744073709551617 A and r max 18446744073709551616 B", false},
      {"A SubClassOf B", "r min 18446744073709551616 A and r max 18446744073709551616 B", true},
  }));
  INFO(ontology << " | " << query);
  CHECK(decide(ontology, {type(query)}) == (satisfiable ? Truth::True : Truth::False));
}

TEST_CASE("the search does not run down a chain that the model does not need") {
  const char* ontology =
      "A SubClassOf not C; D SubClassOf (r only D) and (s some D); E SubClassOf r only B; b s c;"
      "not C SubClassOf A; r only (B and C) SubClassOf C; r some B SubClassOf A and E; s SubPropertyOf r";
  CHECK(decide(ontology, {everywhere(type("B or s only (not D)")), everywhere(type("B or s only D")),
                          somewhere(type("r only (A or D) and not B"))}) != Truth::Unknown);
}

TEST_CASE("counting on a composite property is reported") {
  Reasoner reasoner(axioms("Transitive: r; A SubClassOf r max 1 B; A SubClassOf r some B"), unlimited);
  CHECK(show(reasoner.left_out()) == "A SubClassOf r max 1 B");
  CHECK(reasoner.satisfiable(Terms{type("r min 2 A")}, unlimited) == Truth::Unknown);
}

TEST_CASE("a query repairs the choices that it clashes with, and leaves no trace") {
  Reasoner reasoner(axioms("a Type (r only A) or (r only B); a r b; b Type s some C"), unlimited);
  const auto satisfiable = [&](const char* text) {
    return reasoner.satisfiable(Terms{said(text)}, unlimited);
  };
  CHECK(satisfiable("b Type not A") == Truth::True);
  CHECK(reasoner.holds(said("b Type B")) == Truth::True);
  CHECK(satisfiable("b Type not B") == Truth::True);
  CHECK(reasoner.holds(said("b Type B")) == Truth::False);
  CHECK(satisfiable("b Type not A and not B") == Truth::False);
  CHECK(satisfiable("C SubClassOf inverse s only (not A and not B)") == Truth::False);
  CHECK(satisfiable("stranger Type not A and not B") == Truth::True);
}

TEST_CASE("a core leaves out what the refutation does not use") {
  Reasoner reasoner(axioms("A SubClassOf B or C"), unlimited);
  const Terms query{type("A"), type("D or E"), type("not B"), said("a Type D"), type("not C")};
  REQUIRE(reasoner.satisfiable(query, unlimited) == Truth::False);
  CHECK(show(reasoner.core()) == "A; not B; not C");
}

TEST_CASE("a least fixpoint is evaluated exactly") {
  Reasoner reasoner(axioms("A SubClassOf r some A; C SubClassOf r some (r some B)"), unlimited);
  const Concept reaches = type("least ?X . (B or r some ?X)");
  REQUIRE(reasoner.find_model(Terms{type("A")}, unlimited) == Truth::True);
  CHECK(reasoner.holds(reaches) == Truth::False);
  REQUIRE(reasoner.find_model(Terms{type("C")}, unlimited) == Truth::True);
  CHECK(reasoner.holds(reaches) == Truth::True);
}

TEST_CASE("a query costs the same steps in an ABox of any size") {
  const auto cost = [](unsigned size) {
    Terms all = axioms("A SubClassOf (B or C) and r some A");
    for (unsigned i = 0; i < size; ++i) {
      const Individual one = notation::individual_of("a" + std::to_string(i));
      all.push_back(class_assertion(type("A"), one));
      all.push_back(property_assertion(notation::role_of("s"), one,
                                       notation::individual_of("a" + std::to_string(i + 1))));
    }
    Reasoner reasoner(all, unlimited);
    REQUIRE(reasoner.satisfiable({}, unlimited) == Truth::True);
    const std::uint64_t before = reasoner.steps();
    const Terms query{said("a3 Type not B; a4 Type not C and D; D SubClassOf s only E")};
    REQUIRE(reasoner.satisfiable(query, unlimited) == Truth::True);
    return reasoner.steps() - before;
  };
  CHECK(cost(3000) <= 2 * cost(10));
}

// The axioms with a ring of further individuals in A.
Terms with_ring(const char* ontology, unsigned size) {
  Terms all = axioms(ontology);
  const auto member = [&](unsigned i) { return notation::individual_of("i" + std::to_string(i % size)); };
  for (unsigned i = 0; i < size; ++i) {
    all.push_back(class_assertion(type("A"), member(i)));
    all.push_back(property_assertion(notation::role_of("next"), member(i), member(i + 1)));
  }
  return all;
}

TEST_CASE("individuals that are alike share their work") {
  constexpr unsigned size = 3000;
  Reasoner reasoner(with_ring("A SubClassOf (B or C) and s some D and next only E; E DisjointWith F;"
                              "s some D SubClassOf G; Functional: next; next Range H",
                              size),
                    unlimited);
  REQUIRE(reasoner.satisfiable({}, unlimited) == Truth::True);
  CHECK(reasoner.holds(said("i7 Type E and G and H and s some D")) == Truth::True);
  CHECK(reasoner.satisfiable(Terms{said("i7 Type F")}, unlimited) == Truth::False);
  CHECK(reasoner.satisfiable(Terms{said("i7 Type not B; i8 Type not C")}, unlimited) == Truth::True);
  CHECK(reasoner.satisfiable(Terms{said("i7 next i9; i8 Type B; i9 Type not B")}, unlimited) == Truth::False);
  CHECK(reasoner.steps() < size);
  CHECK(reasoner.satisfiable(Terms{said("G SubClassOf not H")}, unlimited) == Truth::False);
}

TEST_CASE("two classes of one individual bear on each other in a large ABox too") {
  const char* clash = GENERATE(
      "P and Q SubClassOf Nothing", "DisjointClasses: P, Q, R", "P SubClassOf not B; Q SubClassOf B",
      "P SubClassOf r some B; Q SubClassOf r only (not B)", "P SubClassOf r some (inverse r only (not Q))",
      "P SubClassOf r some B and r max 1 Thing; Q SubClassOf r some (not B)");
  INFO(clash);
  Terms all = with_ring(clash, 300);
  all.push_back(notation::axiom("i1 Type P"));
  CHECK(Reasoner(all, unlimited).satisfiable({}, unlimited) == Truth::True);
  all.push_back(notation::axiom("i1 Type Q"));
  CHECK(Reasoner(all, unlimited).satisfiable({}, unlimited) == Truth::False);
}

TEST_CASE("what the search for profiles learns does not hide a fact of the base model") {
  Reasoner reasoner(with_ring("B EquivalentTo inverse r only (D and not E); DisjointClasses: F, B, Thing;"
                              "E EquivalentTo not B; InverseFunctional: r; a r c",
                              300),
                    unlimited);
  CHECK(reasoner.satisfiable(Terms{said("c Type not E")}, unlimited) == Truth::False);
}

TEST_CASE("an individual may occur only inside an axiom's fixpoint") {
  CHECK(decide("a Type A and (greatest ?X . ({c} and inverse s only ?X)) and (s only (not A));"
               "A SubClassOf inverse s some Thing",
               {}) == Truth::False);
}

TEST_CASE("a long chain needs no deep recursion, and a limit leaves the reasoner usable") {
  constexpr unsigned length = 20'000;
  const auto link = [](unsigned i) {
    return Term::atom(Kind::Class, "http://example.org/C" + std::to_string(i));
  };
  Terms all;
  for (unsigned i = 0; i < length; ++i)
    all.push_back(subclass_of(link(i), some(notation::role_of("r"), link(i + 1))));
  Reasoner reasoner(all, unlimited);
  const std::atomic<bool> cancelled = true;
  CHECK_THROWS_AS(reasoner.satisfiable(Terms{link(0)}, Budget(0, 0, &cancelled)), LimitReached);
  CHECK(reasoner.satisfiable(Terms{link(0)}, unlimited, 100) ==
        Truth::True);  // no bound holds the saturation back
  REQUIRE(reasoner.find_model(Terms{link(0)}, unlimited) == Truth::True);
  CHECK(reasoner.holds(type("least ?X . (C20000 or r some ?X)")) == Truth::True);
}

}  // namespace
}  // namespace surmise
