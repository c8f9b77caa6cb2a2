#include "abduce/abducer.hpp"

#include <random>

#include "abduce/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "reason/reasoner.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using namespace notation;

Answer answer_of(Terms ontology, const Question& question, const Budget& budget = {},
                 Logic logic = Logic::Full) {
  const AbductionIndex index(std::move(ontology), logic);
  return Abducer(index).abduce(question, budget);
}

Answer ask(std::string_view ontology, std::string_view observation, std::string_view forgotten,
           Question question = {}) {
  question.observation = axioms(observation);
  question.forgotten = names(forgotten);
  return answer_of(axioms(ontology), question);
}

std::string listed(const Answer& answer) {
  std::vector<std::string> texts;
  for (const Explanation& explanation : answer.explanations) texts.push_back(show(explanation.axioms));
  return join(texts, " | ");
}

// The explanations in order, each written as it would be shown.
void expect(std::string_view ontology, std::string_view observation, std::string_view forgotten,
            std::string_view explanations) {
  std::vector<std::string> texts;
  for (const std::string_view one : split(explanations, "|")) texts.push_back(show(axioms(one)));
  const Answer answer = ask(ontology, observation, forgotten);
  INFO(ontology << " / " << observation);
  CHECK(answer.status == (texts.empty() ? Status::Unexplained : Status::Explained));
  CHECK(listed(answer) == join(texts, " | "));
  for (const Explanation& explanation : answer.explanations) CHECK(explanation.independent);
}

TEST_CASE("the ontology alone can settle the question") {
  CHECK(ask("a Type A; A SubClassOf Nothing", "a Type B", "B").status == Status::Inconsistent);
  CHECK(ask("a Type A; A SubClassOf B", "a Type B", "B").status == Status::Entailed);
  CHECK(ask("a Type not B", "a Type B", "B").status == Status::Contradictory);
}

TEST_CASE("classes are forgotten") {
  expect("Flu SubClassOf Fever; Swine SubClassOf Flu; Cold SubClassOf Fever", "a Type Fever", "Fever",
         "a Type Cold | a Type Flu");
  expect("P and r some Q SubClassOf Y; X SubClassOf P; Z SubClassOf Y", "X SubClassOf Y", "Y",
         "X SubClassOf Z or r some Q");
  expect("Sub SubClassOf F", "a Type r some F", "F", "a Type r some Sub");
  expect("P SubClassOf r some F; Q SubClassOf r only G; F and G SubClassOf H", "a Type r some H", "F G H",
         "a Type P; a Type Q");
  expect("F SubClassOf G", "a Type F", "F", "");
}

TEST_CASE("properties are forgotten") {
  expect("P SubClassOf r some Q", "a Type r some R", "r", "Q SubClassOf R; a Type P");
  expect("a r b", "a Type r some Q", "r", "b Type Q");
  expect("a r b; r some Thing SubClassOf not P", "a r c", "r", "");
  expect("P SubClassOf r only Q; b Type not Q", "not a r b", "r", "a Type P");
}

TEST_CASE("explanations can add edges") {
  expect("b Type F", "a Type r some F", "F", "a r b");
  expect("P SubClassOf r only F", "a Type F", "F", "a Type inverse r some P");
  expect("G SubClassOf r only F; b Type G", "a Type F", "F G", "b r a");
  expect("b s c; c Type F; s some F SubClassOf G", "a Type r some G", "F G s", "a r b");
  expect("r some F SubClassOf G; a Type F", "a r a; a Type G", "F G", "a r a");
}

TEST_CASE("a cycle gives a least fixpoint, unless the ontology bounds it") {
  expect("r some F SubClassOf F; P SubClassOf F", "a Type F", "F",
         "a Type P | a Type r some least ?X . (P or r some ?X)");
  expect("r some F SubClassOf F; P SubClassOf F; r some P SubClassOf P", "a Type F", "F", "a Type P");
  expect("r some F SubClassOf F", "a Type F", "F", "");
}

TEST_CASE("induction refutes a least fixpoint that only an endless path could satisfy") {
  expect("F SubClassOf r some F; a r a", "a Type not F", "F", "");
  expect("F SubClassOf r some F; P SubClassOf r some P; a Type P", "a Type not F", "F", "");
}

TEST_CASE("forgetting follows property hierarchies and transitivity") {
  expect("s SubPropertyOf r; P SubClassOf s some F", "a Type r some F", "F", "a Type P");
  expect("s SubPropertyOf r", "a Type r some P", "r", "a Type s some P");
  expect("s SubPropertyOf r", "a r b", "r", "a s b");
  expect("s InverseOf r", "a r b", "r", "b s a");
  expect("Transitive r; P SubClassOf r some F; Q SubClassOf F", "X SubClassOf r some F", "F",
         "X SubClassOf P or r some (P or Q)");
}

TEST_CASE("other class expressions are opaque, with bridges") {
  expect("F EquivalentTo r min 3 Thing", "X SubClassOf F", "F", "X SubClassOf r min 3 Thing");
  expect("P SubClassOf r min 2 F", "a Type r some F", "F", "a Type P");
  expect("F EquivalentTo r value b", "a Type F", "F", "a r b");
  expect("P SubClassOf r value b", "a r b", "r", "a Type P");
}

TEST_CASE("many definitions over one forgotten filler do not multiply") {
  std::string ontology;
  for (int i = 0; i < 30; ++i) {
    ontology.append("r some (F and B")
        .append(std::to_string(i))
        .append(") SubClassOf A")
        .append(std::to_string(i))
        .append(";");
  }
  const Answer answer = ask(ontology, "a Type r only not F", "F");
  REQUIRE(answer.status == Status::Explained);
  REQUIRE(answer.explanations.size() == 1);
  const Concept found = statement(answer.explanations.front().axioms);
  Reasoner reasoner(axioms(ontology), {});
  const auto implies = [&](Concept first, Concept second) {
    return reasoner.satisfiable(Terms{first, negation(second)}, {}) == Truth::False;
  };
  CHECK(implies(found, statement(axiom("a Type r only not F"))));
  CHECK(implies(statement(axiom("a Type not A3 and not A17 and r only (B3 or B17)")), found));
}

TEST_CASE("the checks use axioms that forgetting does not use whole") {
  const std::string ontology = "Functional r; a r b; b Type not Q; P SubClassOf F; r some Q SubClassOf F";
  expect(ontology, "a Type F", "F", "a Type P");
  CHECK(ask(ontology, "a Type F", "F").scope.in_part.size() == 1);
  const Answer restricted = answer_of(axioms(ontology), {axioms("a Type F"), names("F")}, {}, Logic::Alc);
  CHECK(listed(restricted) == "a Type P | a Type r some Q");
  CHECK(restricted.scope.unused.size() == 1);
}

TEST_CASE("the product form stays whole when the list is cut") {
  const Answer answer = ask("P SubClassOf F; Q SubClassOf F; R SubClassOf F", "a Type F; b Type F; c Type F",
                            "F", {.max_explanations = 5});
  CHECK(answer.truncated);
  CHECK(answer.explanations.size() == 5);
  REQUIRE(answer.factors.size() == 3);
  for (const Factor& factor : answer.factors) CHECK(factor.alternatives.size() == 3);
}

TEST_CASE("the approximate filter leaves independence open") {
  const Answer answer =
      ask("P SubClassOf F; Q SubClassOf F; Q SubClassOf P", "a Type F", "F", {.filter = Filter::Approximate});
  CHECK(listed(answer) == "a Type P | a Type Q");
  CHECK_FALSE(answer.explanations.front().independent);
}

TEST_CASE("unexplained names what to keep") {
  CHECK(show(ask("G SubClassOf F; H SubClassOf P", "a Type F", "F G H").worth_keeping) == "F; G");
}

TEST_CASE("unwanted explanations are dropped, and weights order the rest") {
  const std::string ontology = "P SubClassOf F; Q SubClassOf F and Bad; R SubClassOf F";
  CHECK(listed(ask(ontology, "a Type F", "F", {.unwanted = axioms("a Type Bad")})) == "a Type P | a Type R");
  CHECK(listed(ask(ontology, "a Type F", "F", {.weights = {{concept_of("P"), 5}, {concept_of("R"), 0.5}}})) ==
        "a Type R | a Type Q | a Type P");
}

TEST_CASE("explanations that empty a class say so, and come last") {
  const Answer answer = ask("F SubClassOf P or r some Z; long some (P and Q) SubClassOf G; a Type F or G",
                            "a Type P or G", "F G r");
  REQUIRE(answer.explanations.size() >= 2);
  CHECK(answer.explanations.front().emptied.empty());
  CHECK(show(answer.explanations.back().axioms) == "Z SubClassOf Nothing");
  CHECK(show(answer.explanations.back().emptied) == "Z");
  CHECK(show(ask("X SubClassOf not F", "X SubClassOf F", "F").emptied_by_observation) == "X");
}

TEST_CASE("a property axiom is refused by name") {
  CHECK_THROWS_WITH(ask("", "s SubPropertyOf r", "r"), Contains("SubObjectPropertyOf"));
}

TEST_CASE("the default signature is what the observation concludes") {
  CHECK(show(default_signature(axioms("A SubClassOf r some B; a Type C and D; a s b"))) == "B; C; D; s");
}

TEST_CASE("the answer depends neither on the order of axioms nor on the threads") {
  Terms ontology = axioms(
      "P SubClassOf F; Q EquivalentTo P; r some F SubClassOf G; R SubClassOf s only G; b Type F; S "
      "SubClassOf H; T SubClassOf H");
  for (std::size_t i = 0; i < tuning::axioms_worth_a_thread; ++i)
    ontology.push_back(axioms("Other" + std::to_string(i) + " SubClassOf Rest")[0]);
  Question question{axioms("a Type F; c Type G; X SubClassOf H; d Type r some H"), names("F G H")};
  question.threads = 1;
  const std::string first = listed(answer_of(ontology, question));
  std::mt19937 random(1);
  for (question.threads = 2; question.threads < 6; ++question.threads) {
    std::shuffle(ontology.begin(), ontology.end(), random);
    std::shuffle(question.observation.begin(), question.observation.end(), random);
    CHECK(listed(answer_of(ontology, question)) == first);
  }
}

TEST_CASE("a long chain of forgotten classes needs no recursion") {
  Terms chain;
  Question question;
  Concept above = concept_of("Top");
  question.observation = {class_assertion(above, individual_of("a"))};
  for (int i = 0; i < 100000; ++i) {
    question.forgotten.push_back(above);
    const Concept below = Term::atom(Kind::Class, "http://example.org/C" + std::to_string(i));
    chain.push_back(subclass_of(below, std::exchange(above, below)));
  }
  CHECK(listed(answer_of(chain, question)) == "a Type C99999");
}

TEST_CASE("an explanation may have edges that close a cycle") {
  const std::string alike = "L and r some L SubClassOf F; not L and r some not L SubClassOf F";
  expect(alike, "a Type F", "F L", "a r a");
  CHECK(ask(alike, "a Type F", "F L").scope.cut_short.empty());
  expect("L and r some (s some L) SubClassOf F; not L and r some (s some not L) SubClassOf F; b Type P",
         "a Type F", "F L", "a r a; a s a | a r b; b s a");
  expect("L and r some L SubClassOf F; not L and s some not L SubClassOf F; a s a", "a Type F", "F L",
         "a r a");
}

TEST_CASE("an answer says when cycles were too many to try") {
  std::string ontology =
      "L and r some (r some (r some L)) SubClassOf F; not L and r some (r some (r some not L)) SubClassOf F";
  for (int i = 0; i < 60; ++i) ontology += "; b" + std::to_string(i) + " Type P";
  const Answer answer = ask(ontology, "a Type F", "F L");
  CHECK(answer.scope.cut_short.contains(Cut::Cycles));
  CHECK_THAT(listed(answer), StartsWith("a r a"));
}

TEST_CASE("no fixpoint runs through counting") {
  const Answer answer =
      ask("C SubClassOf s min 2 C", "C and E SubClassOf s max 1 D", "C", {.method = Method::Semantic});
  CHECK(answer.status == Status::Incomplete);
  CHECK_THAT(listed(answer), !Contains("least"));
}

TEST_CASE("chains take part in forgetting") {
  const std::string ontology = "s o t SubPropertyOf r; r some G SubClassOf F; P SubClassOf t some G";
  expect(ontology, "X SubClassOf F", "F G", "X SubClassOf s some P");
  CHECK(ask(ontology, "X SubClassOf F", "F G").scope.forgetting == 3);
  expect(ontology, "X SubClassOf F", "F G r", "X SubClassOf s some P");
  CHECK_THAT(listed(ask("s o t SubPropertyOf r; r Range G", "a Type s some (t some G)", "G")),
             Contains("a Type s some (t some Thing)"));
  CHECK(ask(ontology, "X SubClassOf F", "F G t").scope.in_part == axioms("s o t SubPropertyOf r"));
  expect(ontology, "X SubClassOf F", "F G t", "X SubClassOf s some P");
}

TEST_CASE("inverses take part in forgetting") {
  const std::string ontology = "r InverseOf s; P SubClassOf s only F";
  expect(ontology, "X SubClassOf F", "F", "X SubClassOf r some P");
  CHECK(ask(ontology, "X SubClassOf F", "F").scope.forgetting == 2);
  expect("X SubClassOf r some Y; P SubClassOf inverse r only F", "X SubClassOf F", "F r",
         "Y SubClassOf P | X SubClassOf Nothing");
  expect("inverse r SubPropertyOf s; P SubClassOf r only F", "X SubClassOf F", "F",
         "X SubClassOf inverse r some P");
  expect("Symmetric: r; P SubClassOf r only F", "X SubClassOf F", "F", "X SubClassOf r some P");
}

TEST_CASE("the successors along a functional property are one") {
  expect("Functional: r; P SubClassOf r some G; Q SubClassOf r some H; r some (G and H) SubClassOf F",
         "X SubClassOf F", "F G H", "X SubClassOf P; X SubClassOf Q");
}

// Each set of the classes Bi gives the successor along the forgotten property another type.
std::string many_restrictions(int count) {
  std::string ontology = "X SubClassOf r some Y; r some G SubClassOf F; K SubClassOf G";
  for (int i = 0; i < count; ++i) {
    const std::string n = std::to_string(i);
    ontology += concat("; B", n, " SubClassOf r only H", n, "; H", n, " and L", n, " SubClassOf G");
  }
  return ontology;
}

Question without_property(int count) {
  Question question{axioms("X SubClassOf F"), names("F G r")};
  for (int i = 0; i < count; ++i) question.forgotten.push_back(concept_of("H" + std::to_string(i)));
  return question;
}

TEST_CASE("an answer that is cut short has the shortest explanations, and says how far it is complete") {
  std::atomic<bool> cancelled = false;
  Question question = without_property(40);
  question.progress = [&](std::string_view, std::size_t, std::size_t) { cancelled = true; };
  const Terms ontology = axioms(many_restrictions(40));
  const Answer answer = answer_of(ontology, question, Budget(0, 0, &cancelled));
  REQUIRE(answer.status == Status::Limit);
  CHECK_THAT(listed(answer), Contains("Y SubClassOf K"));
  REQUIRE(answer.complete_up_to_size >= 2U);
  Terms denied{statement(axiom("Y SubClassOf K"))};
  for (const Terms& one : answer.factors.at(0).alternatives) denied.push_back(negation(statement(one)));
  CHECK(Reasoner(ontology, {}).satisfiable(denied, {}) == Truth::False);
}

TEST_CASE("the first explanation is shown before forgetting is done") {
  std::atomic<bool> cancelled = false;
  Question question = without_property(40);
  question.threads = GENERATE(1, 2);
  Terms first;
  question.preview = [&](const Terms& shown) {
    if (!cancelled.exchange(true)) first = shown;
  };
  CHECK(answer_of(axioms(many_restrictions(40)), question, Budget(0, 0, &cancelled)).limit ==
        Limit::Cancelled);
  CHECK(first == axioms("Y SubClassOf K"));
}

TEST_CASE("where inverses are too costly, the short explanations through them are still found") {
  std::string ontology = "X SubClassOf r some Y; P SubClassOf inverse r only F";
  for (int i = 0; i < 40; ++i)
    ontology += concat("; inverse r some B", std::to_string(i), " SubClassOf C", std::to_string(i));
  const Answer answer = ask(ontology, "X SubClassOf F", "F r");
  CHECK(answer.status == Status::Explained);
  CHECK_THAT(listed(answer), Contains("Y SubClassOf P"));
}

TEST_CASE("an interrupted run lists explanations that are sound and consistent") {
  const Terms ontology = axioms("P SubClassOf F; Q SubClassOf F; a Type not Q; r some F SubClassOf G");
  const std::string phase = GENERATE("forgetting", "filtering", "combining");
  std::atomic<bool> cancelled = false;
  Question question{axioms("a Type F; b Type G"), names("F G")};
  question.progress = [&](std::string_view now, std::size_t, std::size_t) {
    cancelled = cancelled || now == phase;
  };
  const Answer answer = answer_of(ontology, question, Budget(0, 0, &cancelled));
  CHECK(answer.status == Status::Limit);
  CHECK(answer.limit == Limit::Cancelled);
  CHECK(listed(answer) == "a Type P; b Type r some P | a Type P; b Type r some Q");
}

}  // namespace
}  // namespace surmise
