#include "calculus/rules.hpp"

#include <catch2/catch.hpp>

#include "calculus/agenda.hpp"
#include "calculus/clause_index.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"
#include "normalise/theory.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using namespace notation;

Terms literals(std::string_view text) {
  Terms all;
  for (const std::string_view part : split(text, ",")) all.push_back(nnf(concept_of(part)));
  return all;
}

struct AboutA {
  const Individual a = individual_of("a");
  const Individual b = individual_of("b");
  ClauseSpace space{a};

  Clause clause(std::string_view open, std::string_view kept, Individual at = individual_of("a")) {
    Clause made;
    space.add(made, {literals(open), literals(kept)}, at);
    return made;
  }
};

bool same(const Clause& first, const Clause& second) {
  return first.subsumes(second) && second.subsumes(first);
}

TEST_CASE_METHOD(AboutA, "resolution joins the rests, and keeps the annotation") {
  Clause positive = clause("A", "P");
  positive.annotated = true;
  const Clause resolvent = resolution(clause("not A", "Q"), positive);
  CHECK(same(resolvent, clause("", "P, Q")));
  CHECK(resolvent.annotated);
}

TEST_CASE_METHOD(AboutA, "resolution instantiates a TBox clause at the individual") {
  const Clause resolvent =
      resolution(space, clause("", "P"), {literals("not A, B"), literals("Q")}, nnf(concept_of("not A")), b);
  CHECK(resolvent.kept_part() == disjunction({concept_of("P"), holds_of(b, concept_of("Q"))}));
  REQUIRE(resolvent.open.size() == 1);
  CHECK(space.term(resolvent.selected()) == concept_of("B"));
  CHECK(space.place(resolvent.selected()) == b);
}

TEST_CASE_METHOD(AboutA, "role resolution needs the very edge that is denied") {
  CHECK(same(role_resolution(clause("", "P"), b, b).value(), clause("", "P")));
  CHECK_FALSE(role_resolution(clause("", "P"), b, a));
}

TEST_CASE_METHOD(AboutA, "role propagation settles the partner before it opens the combination") {
  const Concept partner = concept_of("r only B");
  const Clause conclusion = role_propagation(space, clause("", "P"), partner,
                                             {true, role_of("r"), concept_of("A"), concept_of("B")}, a);
  CHECK(space.term(conclusion.selected()) == opposite(partner));
  const Literal combined = conclusion.rest().selected();
  REQUIRE(ClauseSpace::is_combined(combined));
  CHECK(space.restriction(combined).existential);
  CHECK(space.restriction(combined).support == concept_of("A"));
  CHECK(space.restriction(combined).given == concept_of("B"));
}

TEST_CASE_METHOD(AboutA, "role instantiation moves the filler's clause to the target") {
  Clause expected = clause("A", "Q", b);
  expected.add_kept(concept_of("P"));
  CHECK(same(role_instantiation(space, clause("", "P"), {literals("A"), literals("Q")}, b), expected));
}

TEST_CASE_METHOD(AboutA, "the negative role rule denies the universal restriction to the source") {
  const Concept universal = concept_of("r only A");
  const Clause conclusion = negative_role(space, clause("", "P"), universal, b);
  CHECK(space.term(conclusion.selected()) == opposite(universal));
  CHECK(space.place(conclusion.selected()) == b);

  const Term twin = only(inverse(role_of("r")), opposite(universal));
  REQUIRE(is_twin(twin));
  CHECK(space.term(negative_role_for_all(space, clause("", "P"), twin, a).selected()) == twin);
}

TEST_CASE_METHOD(AboutA, "the universal role stands in for a forgotten one, and goes with an empty definer") {
  CHECK(universal_role_introduction(clause("", "P"), concept_of("Q")).kept_part() ==
        disjunction({concept_of("P"), somewhere(concept_of("Q"))}));
  CHECK(same(universal_role_elimination(clause("", "P"), Term::nothing()).value(), clause("", "P")));
  CHECK_FALSE(universal_role_elimination(clause("", "P"), concept_of("Q")));
}

TEST_CASE_METHOD(AboutA, "variants leave the agenda together and bundle into one clause") {
  Agenda agenda;
  agenda.push(clause("A", "S"));
  agenda.push(clause("B", "P, Q"));
  agenda.push(clause("B", "P, R"));
  CHECK(same(bundle(agenda.pop_variants()), clause("B", "P, Q and R")));
  CHECK(same(bundle(agenda.pop_variants()), clause("A", "S")));
  CHECK(agenda.empty());
}

TEST_CASE_METHOD(AboutA, "the index finds subsumers, and retires the partners that a later clause subsumes") {
  ClauseIndex index;
  index.add(clause("", "P, Q"), true);
  index.add(clause("A", "R, S"), true);
  CHECK(index.subsumes(clause("B", "P, Q, R")));
  CHECK(index.subsumes(clause("A, B", "R, S")));
  CHECK_FALSE(index.subsumes(clause("A", "P, R")));
  index.add(clause("A", "R"), true);
  CHECK(index.selecting(clause("A", "").selected()).size() == 1);
  CHECK(clause("A, not A", "").is_tautology());
  CHECK(clause("A", "P, not P").is_tautology());
}

TEST_CASE("normalisation takes apart only what has a forgotten name") {
  const Budget budget;
  const Knowledge knowledge(
      axioms("A SubClassOf r some (P or Q); A SubClassOf B; P SubClassOf r only A; a Type not A"), budget);
  const Forgotten forgotten(names("A B"));
  Theory theory(knowledge, forgotten, budget);
  const Occurrences& negative = theory.occurrences(nnf(concept_of("not A")));
  CHECK(negative.bound == concept_of("r some (P or Q)"));
  CHECK(negative.general.size() == 1);
  CHECK(negative.asserted_of(individual_of("a")).size() == 1);
  CHECK(theory.occurrences(concept_of("A")).definers == literals("r only A"));
  CHECK(theory.occurrences(nnf(concept_of("not B"))).none());
}

TEST_CASE("each axiom has its use") {
  CHECK(use_of(axiom("A SubClassOf r some not B")) == Use::Alc);
  CHECK(use_of(axiom("A SubClassOf r min 1 B")) == Use::Rewritten);
  CHECK(use_of(axiom("A SubClassOf r max 0 B")) == Use::Rewritten);
  CHECK(use_of(Term::make(Kind::ObjectPropertyDomain, {inverse(role_of("r")), concept_of("A")})) ==
        Use::Rewritten);
  CHECK(use_of(axiom("A SubClassOf r min 2 B")) == Use::InPart);
  CHECK(use_of(axiom("A SubClassOf r value b")) == Use::InPart);
  CHECK(use_of(Term::make(Kind::FunctionalObjectProperty, {role_of("r")})) == Use::None);
}

}  // namespace
}  // namespace surmise
