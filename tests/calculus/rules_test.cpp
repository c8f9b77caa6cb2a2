#include "calculus/rules.hpp"

#include "calculus/agenda.hpp"
#include "calculus/clause_index.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"
#include "normalise/theory.hpp"
#include "tests/support/catch.hpp"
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
  ClauseSpace space{a};

  Clause clause(std::string_view open, std::string_view kept) {
    Clause made;
    space.add(made, {literals(open), literals(kept)}, a);
    return made;
  }
};

bool same(const Clause& first, const Clause& second) {
  return first.subsumes(second) && second.subsumes(first);
}

// Applies rules to an annotated premise `P ∨ literal(a)`, and writes down what they conclude.
class Rules final : public Inferences {
 public:
  Rules(std::string_view ontology, std::string_view forgotten, Individual home = individual_of("a"))
      : knowledge_(axioms(ontology), budget_), forgotten_(names(forgotten)), space_(home) {}

  Premise premise(std::string_view literal, Individual at = individual_of("a")) {
    const Term selected = nnf(concept_of(literal));
    theory_.observe(selected);
    return {{.kept = {concept_of("P")}, .marks = Annotation}, selected, at};
  }

  // Each clause has its open literals in brackets. All must come from the rule.
  std::string concluded(Rule rule) {
    std::vector<std::string> texts;
    for (const auto& [clause, origin] : std::exchange(conclusions_, {})) {
      CHECK(origin.rule == rule);
      CHECK(clause.has(Annotation));
      std::vector<std::string> parts;
      for (const Term literal : clause.kept) parts.push_back(show(literal));
      for (const Literal literal : clause.open)
        parts.push_back(concat("[", show(space_.place(literal)), ": ", show(space_.term(literal)), "]"));
      std::sort(parts.begin(), parts.end());
      texts.push_back(join(parts, ", "));
    }
    std::sort(texts.begin(), texts.end());
    return join(texts, " | ");
  }

  Background& background() override { return theory_; }
  ClauseSpace& space() override { return space_; }
  void conclude(Clause clause, Origin origin) override { conclusions_.emplace_back(clause, origin); }
  void consider_individuals(Role role) override { considered.push_back(role); }

  Terms considered;

 private:
  Budget budget_;
  Knowledge knowledge_;
  Forgotten forgotten_;
  Theory theory_{knowledge_, forgotten_, budget_};
  ClauseSpace space_;
  std::vector<std::pair<Clause, Origin>> conclusions_;
};

TEST_CASE("Resolution takes partners from the TBox, the ABox and the support") {
  Rules rules("A SubClassOf Q; A SubClassOf B or R; a Type not A or S; b Type not A", "A B");
  const Premise premise = rules.premise("A");
  resolve_with_tbox(premise, rules);
  CHECK(rules.concluded(Rule::Resolution) == "P, Q | P, R, [a: B]");
  resolve_with_abox(premise, rules);
  CHECK(rules.concluded(Rule::Resolution) == "P, S");

  const Literal selected = rules.space().literal(premise.literal, premise.at);
  ClauseIndex support;
  support.add_partner({.open = {opposite(selected)}, .kept = {concept_of("T")}, .marks = Annotation});
  resolve_with_support({.open = {selected}, .kept = {concept_of("P")}}, support, rules);
  CHECK(rules.concluded(Rule::Resolution) == "P, T");
}

TEST_CASE("Resolution lets an unnamed element be any individual") {
  Rules rules("b Type not A", "A", {});
  resolve_with_abox(rules.premise("A", {}), rules);
  CHECK(rules.concluded(Rule::Resolution) == "P, not {b}");
}

TEST_CASE("Role Propagation needs a universal restriction on a role above the other's") {
  Rules rules("s SubPropertyOf r", "A B");
  const auto combined = [&](std::string_view role, std::string_view partner) {
    std::vector<Combination> found;
    add_combinations({true, role_of(role), concept_of("A")}, concept_of(partner), rules.background(), found);
    return found;
  };
  CHECK(combined("r", "s only B").empty());
  CHECK(combined("r", "r some B").empty());
  const std::vector<Combination> found = combined("s", "r only B");
  REQUIRE(found.size() == 1);

  // The partner is settled before the combination is opened.
  ClauseSpace& space = rules.space();
  const Clause conclusion = propagate_role({}, found[0], individual_of("a"), space);
  CHECK(space.term(conclusion.selected()) == opposite(concept_of("r only B")));
  const Restriction restriction = space.restriction(conclusion.rest().selected());
  CHECK(restriction.existential);
  CHECK(show(Terms{restriction.role, restriction.support, restriction.given}) == "A; B; s");
}

TEST_CASE("Role Instantiation moves the filler's clauses along the edges") {
  Rules rules("s SubPropertyOf r; a r b; a s c; a t d; e r a", "A");
  instantiate_universal(rules.premise("r only A"), rules);
  CHECK(rules.concluded(Rule::RoleInstantiation) == "P, [b: A] | P, [c: A]");
  instantiate_universal(rules.premise("r only A", {}), rules);
  CHECK(show(rules.considered) == "r");
}

TEST_CASE("Rr needs the very edge that is denied") {
  Rules rules("a r b", "r");
  instantiate_universal(rules.premise("r only not {b}"), rules);
  CHECK(rules.concluded(Rule::RoleResolution) == "P");
  instantiate_universal(rules.premise("r only not {c}"), rules);
  CHECK(rules.concluded(Rule::RoleResolution).empty());
}

TEST_CASE("R∀-2 denies the universal restriction to the predecessors") {
  Rules rules("Q SubClassOf r only A", "A");
  deny_roles(rules.premise("not A"), false, rules);
  CHECK(rules.concluded(Rule::NegativeRole) == "P, inverse r only (not Q)");
}

TEST_CASE("R∇ stands in for a forgotten role, and R∃ drops an empty definer") {
  Rules rules("s SubPropertyOf t", "r s");
  const auto apply = [&](std::string_view role, Concept meaning) {
    const Premise premise = rules.premise("A");
    conclude_restriction(premise.rest, {true, role_of(role), meaning}, premise.at, meaning, rules);
  };
  apply("r", concept_of("Q"));
  CHECK(rules.concluded(Rule::UniversalRoleIntroduction) == "P, topObjectProperty some Q");
  apply("r", Term::nothing());
  CHECK(rules.concluded(Rule::UniversalRoleElimination) == "P");
  apply("s", concept_of("Q"));
  CHECK(rules.concluded(Rule::DefinerElimination) == "P, t some Q");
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
  index.add_finished(clause("", "P, Q"));
  index.add_partner(clause("A", "R, S"));
  CHECK(index.subsumes(clause("B", "P, Q, R")));
  CHECK(index.subsumes(clause("A, B", "R, S")));
  CHECK_FALSE(index.subsumes(clause("A", "P, R")));
  index.add_partner(clause("A", "R"));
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
  CHECK(negative.asserted.size() == 1);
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
