#include <random>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "match/matcher.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise::match {
namespace {

using notation::axioms;
using notation::concept_of;
using notation::show;

Match matched(std::string_view ontology, std::string_view request, std::string_view offer,
              Options options = {}) {
  return Matcher(axioms(ontology), concept_of(request), std::move(options), {}).match(concept_of(offer));
}

Verdict verdict(std::string_view ontology, std::string_view request, std::string_view offer) {
  return matched(ontology, request, offer).verdict;
}

Cost cost(std::string_view text) {
  return *Cost::parse(text);
}

TEST_CASE("the three verdicts") {
  CHECK(verdict("A SubClassOf B", "B", "A") == Verdict::Full);
  const Match potential = matched("A SubClassOf B", "B and r only (C and D)", "A and r only C");
  CHECK(potential.verdict == Verdict::Potential);
  CHECK(potential.assume == concept_of("r only D"));
  const Match partial = matched("", "A and B and r min 3", "A and r max 2");
  CHECK(partial.verdict == Verdict::Partial);
  CHECK(partial.give_up == concept_of("r min 3"));
  CHECK(partial.keep == concept_of("A and B"));
  CHECK(partial.assume == concept_of("B"));
  CHECK(partial.penalty == Cost(2));
}

TEST_CASE("what is unsatisfiable by itself is no match of any kind") {
  CHECK(verdict("A DisjointWith B", "A and B", "A") == Verdict::UnsatisfiableRequest);
  CHECK(verdict("", "A", "r min 1 and r only Nothing") == Verdict::UnsatisfiableOffer);
}

TEST_CASE("a definition is opened, so that only what clashes is given up") {
  const Match match = matched("S EquivalentTo F and r max 1", "S", "r min 2");
  CHECK(match.give_up == concept_of("r max 1"));
  CHECK(match.assume == concept_of("F"));
}

TEST_CASE("a part that another given-up part implies is not listed") {
  CHECK(matched("A SubClassOf B", "A and B", "not B").give_up == concept_of("A"));
}

TEST_CASE("disjointness counts, also between defined names") {
  CHECK(verdict("A DisjointWith B", "not B", "A") == Verdict::Full);
  const auto* defined = "A EquivalentTo r only P; B EquivalentTo r only Q; A DisjointWith B";
  CHECK(verdict(defined, "r only P", "r only Q") == Verdict::Partial);
  CHECK(verdict(defined, "r min 1", "Thing") == Verdict::Full);
}

TEST_CASE("negated definitions share the successors that an upper bound allows") {
  const auto* three =
      "A EquivalentTo r only (not P); B EquivalentTo r only (not Q); C EquivalentTo r only (not R);"
      "P DisjointWith Q; P DisjointWith R; Q DisjointWith R";
  CHECK(verdict(three, "r min 3", "not A and not B and not C") == Verdict::Full);
  CHECK(verdict(three, "r min 4", "not A and not B and not C") == Verdict::Potential);
}

TEST_CASE("cycles, domains, ranges and functional properties are used") {
  CHECK(verdict("A SubClassOf r min 1 and r only A", "r only (r only (r min 1))", "A") == Verdict::Full);
  CHECK(verdict("A EquivalentTo B and r only A", "A", "B and r max 0") == Verdict::Full);
  CHECK(verdict("r Domain A; r Range B", "A and r only B", "r min 2") == Verdict::Full);
  CHECK(verdict("Thing SubClassOf r max 1", "A", "r min 2") == Verdict::UnsatisfiableOffer);
}

TEST_CASE("cardinalities are exact at any size") {
  const std::string big = "100000000000000000000000000000";
  CHECK(verdict("", "r min " + big + "1", "r max " + big + "0") == Verdict::Partial);
  CHECK(verdict("", "r min " + big + "1", "r max " + big + "1") == Verdict::Potential);
  CHECK(verdict("", "r min " + big + "1", "r exactly " + big + "2") == Verdict::Full);
}

TEST_CASE("costs are exact at any size") {
  CHECK((cost("0.1") + cost("00.20")).text() == "0.3");
  CHECK((cost("0.08") * cost("100000000000000000000001")).text() == "8000000000000000000000.08");
  CHECK(cost("9.99") < cost("10"));
  CHECK(cost("1") < cost("1.01"));
  for (const auto* bad : {"", ".", "-1", "1e3", "1.2.3"}) CHECK_FALSE(Cost::parse(bad));
}

TEST_CASE("the shortest hypothesis may use names that the request does not") {
  CHECK(matched("S SubClassOf A and B", "A and B", "Thing", {Minimal::Cheapest}).assume == concept_of("S"));
  CHECK(matched("S SubClassOf A and B", "A and B", "not S", {Minimal::Cheapest}).penalty == Cost(2));
}

TEST_CASE("weights decide by their last digit") {
  const auto assumed = [](std::string_view weight) {
    const Cost half = cost("500000000000000000000000000000");
    const Weights weights{{concept_of("A"), half}, {concept_of("B"), half}, {concept_of("S"), cost(weight)}};
    return matched("S SubClassOf A and B", "A and B", "Thing", {Minimal::Cheapest, weights}).assume;
  };
  CHECK(assumed("999999999999999999999999999999.999") == concept_of("S"));
  CHECK(assumed("1000000000000000000000000000000.001") == concept_of("A and B"));
}

TEST_CASE("the weakest hypothesis uses what the offer says") {
  const Options weakest{Minimal::Weakest};
  CHECK(matched("", "r max 0", "r only A", weakest).assume == concept_of("r only (not A)"));
  CHECK(matched("", "r max 0", "r only (s min 3)", weakest).assume == concept_of("r only (s max 2)"));
}

TEST_CASE("an empty property brings on no search through all its possible fillers") {
  std::string ontology = "A DisjointWith B";
  for (int i = 0; i < 40; ++i)
    ontology += "; X" + std::to_string(i) + " SubClassOf r only Y" + std::to_string(i);
  for (const Minimal minimal : {Minimal::Irreducible, Minimal::Weakest, Minimal::Cheapest}) {
    CHECK(matched(ontology, "A and r max 0", "B and r min 1", {minimal}).give_up ==
          concept_of("A and r max 0"));
    CHECK(matched(ontology, "A and r max 0", "Thing", {minimal}).assume == concept_of("A and r max 0"));
  }
}

TEST_CASE("constructs outside ALN are refused by name") {
  const auto [text, name] =
      GENERATE(table<std::string, std::string>({{"A or B", "`or`"},
                                                {"r only (s some A)", "`some`"},
                                                {"not (A and B)", "`not` before an `and`"},
                                                {"r min 2 A", "qualified cardinality"},
                                                {"inverse r only A", "`inverse`"},
                                                {"r value a", "`value`"}}));
  CHECK_THROWS_WITH(matched("", text, "A"), Contains(name) && Contains("surmise abduce"));
  CHECK_THROWS_WITH(matched("", "A", text), Contains(name) && StartsWith("the offer"));
}

TEST_CASE("axioms outside ALN are used as far as they go, and reported") {
  Matcher matcher(axioms("A SubClassOf B and r some C; r some C SubClassOf D; r SubPropertyOf s; a Type A"),
                  concept_of("B and r min 1"), {}, {});
  CHECK(matcher.match(concept_of("A")).verdict == Verdict::Full);
  CHECK(matcher.left_out().in_part == axioms("A SubClassOf B and r some C"));
  CHECK(show(matcher.left_out().unused) == show(axioms("r some C SubClassOf D; r SubPropertyOf s")));
}

TEST_CASE("the offers of a class are its subclasses and individuals, ranked") {
  Matcher matcher(axioms("A SubClassOf F and r max 1; B EquivalentTo F and G; "
                         "N SubClassOf Nothing; U SubClassOf A and r min 2; "
                         "a Type B; a r x; a r y; x DifferentFrom y; b Type F; b r x; b r z; c Type G"),
                  concept_of("G and r min 2"), {}, {});
  std::vector<Offer> offers = matcher.offers_of(concept_of("F"));
  CHECK_FALSE(matcher.rank(offers));
  std::string order;
  for (const Offer& offer : offers) order += show(offer.entity) + offer.match.penalty.text() + ' ';
  CHECK(order == "a0 B1 b2 A2 U0 ");
}

TEST_CASE("hundreds of offers keep their names when they are ranked") {
  Matcher matcher(axioms("A SubClassOf F"), concept_of("F and G"), {}, {});
  std::vector<Offer> offers(600);
  std::vector<std::string> good;
  std::vector<std::string> poor;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    offers[i].name = "the offer with the number " + std::to_string(i);
    offers[i].description = concept_of(i % 3 == 0 ? "A" : "B");
    (i % 3 == 0 ? good : poor).push_back(offers[i].name);
  }
  CHECK_FALSE(matcher.rank(offers));
  good.insert(good.end(), poor.begin(), poor.end());
  std::vector<std::string> ranked(offers.size());
  for (std::size_t i = 0; i < offers.size(); ++i) ranked[i] = offers[i].name;
  CHECK(ranked == good);
}

TEST_CASE("a long chain of names needs no deep stack, and a deep one is refused") {
  const auto chain = [](const auto& wrap) {
    const auto link = [](int i) { return Term::atom(Kind::Class, "link" + std::to_string(i)); };
    Terms links;
    for (int i = 0; i < 30000; ++i) links.push_back(subclass_of(link(i), wrap(link(i + 1))));
    return Matcher(links, link(30000), {Minimal::Cheapest}, {}).match(link(0)).verdict;
  };
  const Role r = notation::role_of("r");
  CHECK(chain([](Concept next) { return next; }) == Verdict::Full);
  CHECK_THROWS_WITH(chain([&](Concept next) {
                      return conjunction({some(r, Term::thing()), only(r, next)});
                    }),
                    Contains("1000 deep"));
}

// Theorem 1 of the paper. Blocks of the largest size partition the elements, so no cover is smaller.
TEST_CASE("the set-cover construction gives a smallest cover of 200 sets") {
  constexpr unsigned block = 6;
  constexpr unsigned elements = 90;
  std::mt19937 random(1);
  const auto name = [](char letter, auto i) { return concept_of(letter + std::to_string(i)); };
  Terms ontology;
  Terms wanted;
  for (unsigned set = 0; set < 200; ++set) {
    for (unsigned i = 0; i < block; ++i) {
      const auto element = set < elements / block ? set * block + i : random() % elements;
      for (const char letter : {'A', 'B'}) {
        wanted.push_back(name(letter, element));
        ontology.push_back(subclass_of(name('S', set), wanted.back()));
      }
    }
  }
  const Concept request = conjunction(wanted);
  const Concept cover = Matcher(ontology, request, {Minimal::Cheapest}, {}).match(Term::thing()).assume;
  CHECK(conjuncts(cover).size() == elements / block);
  CHECK(Matcher(ontology, request, {}, {}).match(cover).verdict == Verdict::Full);
}

}  // namespace
}  // namespace surmise::match
