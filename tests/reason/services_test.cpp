// Modules, justifications, emptied classes and entailment.

#include "reason/coherence.hpp"
#include "reason/entailment.hpp"
#include "reason/justification.hpp"
#include "tests/reason/generator.hpp"
#include "tests/reason/unlimited.hpp"
#include "tests/support/catch.hpp"

namespace surmise {
namespace {

using notation::axiom;
using notation::axioms;
using notation::show;

bool refutes(const Terms& ontology, const Terms& query) {
  return Reasoner(ontology, unlimited).satisfiable(query, unlimited) == Truth::False;
}

std::string in_order(const Terms& terms) {
  std::vector<std::string> texts;
  for (const Term term : terms) texts.push_back(show(term));
  return join(texts, "; ");
}

std::string why(const char* ontology, const char* goal, const char* given = "") {
  const Terms query{*counterexample(axiom(goal))};
  const Terms all = axioms(ontology);
  const auto found = Justifier(all, nullptr, unlimited).justify(axioms(given), query, unlimited);
  return found ? in_order(*found) : "none";
}

std::string emptied(const char* ontology, const char* added) {
  const Terms all = axioms(ontology);
  Reasoner reasoner(all, unlimited);
  return show(
      Coherence(CoherenceIndex(all)).emptied_by(statement(axioms(added)), reasoner, unlimited).classes);
}

// Without counting, so that no axiom is left out of one set and used in another.
Terms random_ontology(testing::Generator& generator) {
  Terms ontology;
  for (unsigned count = 2 + generator.pick(10); count > 0; --count) {
    const Axiom next = generator.axiom();
    if (!next.has(HasCounting)) ontology.push_back(next);
  }
  const Terms unused = Reasoner(ontology, unlimited).left_out();
  std::erase_if(ontology, [&](Axiom one) { return std::count(unused.begin(), unused.end(), one) != 0; });
  sort_unique(ontology);
  return ontology;
}

TEST_CASE("a module holds what its names lead to") {
  const Terms all = axioms("A SubClassOf r some B; B SubClassOf C; D SubClassOf A; r Range E; s Range F");
  const ModuleIndex index(all, unlimited);
  CHECK(show(index.module(notation::names("A"), unlimited)) ==
        "A SubClassOf r some B; B SubClassOf C; r Range E");
  CHECK(show(star_module(axioms("A SubClassOf B; B SubClassOf C; B SubClassOf D"), notation::names("A C"),
                         unlimited)) == "A SubClassOf B; B SubClassOf C");
}

TEST_CASE("a justification reads from the subject to the conclusion") {
  const char* chain =
      "C SubClassOf D; X SubClassOf D; A SubClassOf r some B; r some B SubClassOf C; a Type A";
  CHECK(why(chain, "A SubClassOf D") == "A SubClassOf r some B; r some B SubClassOf C; C SubClassOf D");
  CHECK(why(chain, "a Type C") == "a Type A; A SubClassOf r some B; r some B SubClassOf C");
  CHECK(why(chain, "b Type D", "b Type X") == "X SubClassOf D");
  CHECK(why(chain, "b Type D", "b Type D").empty());
  CHECK(why(chain, "D SubClassOf A") == "none");
  CHECK(why("c Type B; c Type not B; a r b", "a Type A").size() ==
        std::string("c Type B; c Type not B").size());
}

TEST_CASE("random justifications suffice and are minimal") {
  unsigned found = 0;
  for (unsigned seed = 1; seed <= 300; ++seed) {
    INFO("seed " << seed);
    testing::Generator generator(seed);
    const Terms ontology = random_ontology(generator);
    const Terms query{generator.query(), generator.query()};
    if (query[0].has(HasCounting) || query[1].has(HasCounting)) continue;
    const auto reason = Justifier(ontology, nullptr, unlimited).justify({}, query, unlimited);
    REQUIRE(reason.has_value() == refutes(ontology, query));
    if (!reason) continue;
    ++found;
    REQUIRE(refutes(*reason, query));
    for (const Axiom needed : *reason) {
      Terms fewer = *reason;
      std::erase(fewer, needed);
      REQUIRE_FALSE(refutes(fewer, query));
    }
  }
  CHECK(found > 30);
}

TEST_CASE("emptied classes are those that were satisfiable before") {
  const char* ontology = "B SubClassOf A; B SubClassOf C; D SubClassOf r some B; E SubClassOf B and not C";
  CHECK(emptied(ontology, "A SubClassOf not C") == "B; D");
  CHECK(emptied(ontology, "a Type not A").empty());
  CHECK(emptied("A SubClassOf r some (B and {a})", "a Type not B") == "A");
  CHECK(emptied("A SubClassOf {a}; B SubClassOf {a}", "A SubClassOf not B").empty());
}

TEST_CASE("emptied classes agree with testing each class") {
  unsigned found = 0;
  for (unsigned seed = 1; seed <= 500; ++seed) {
    INFO("seed " << seed);
    testing::Generator generator(seed);
    const Terms ontology = random_ontology(generator);
    const Concept added = statement(generator.inclusion_or_assertion());
    Reasoner reasoner(ontology, unlimited);
    if (added.has(HasCounting) || refutes(ontology, {added})) continue;
    Terms expected;
    for (const Term name : names_in(Terms{added})) expected.push_back(name);
    for (const Term name : names_in(ontology)) expected.push_back(name);
    sort_unique(expected);
    std::erase_if(expected, [&](Term name) {
      return !name.is(Kind::Class) || refutes(ontology, {name}) || !refutes(ontology, {name, added});
    });
    const EmptiedClasses result =
        Coherence(CoherenceIndex(ontology)).emptied_by(added, reasoner, unlimited, 10, 0);
    REQUIRE(result.complete);
    REQUIRE(show(result.classes) == show(expected));
    found += expected.size();
  }
  CHECK(found > 10);
}

TEST_CASE("a counterexample exists exactly where a finite interpretation breaks the axiom") {
  for (unsigned seed = 1; seed <= 300; ++seed) {
    INFO("seed " << seed);
    testing::Generator generator(seed);
    testing::Interpretation model(generator);
    Terms ontology = random_ontology(generator);
    for (const Axiom told : ontology) REQUIRE(refutes(ontology, {*counterexample(told)}));
    Terms satisfied = ontology;
    std::erase_if(satisfied, [&](Axiom one) { return !model.satisfies(one); });
    for (const Axiom told : ontology) {
      if (!model.satisfies(told)) REQUIRE_FALSE(refutes(satisfied, {*counterexample(told)}));
    }
  }
}

}  // namespace
}  // namespace surmise
