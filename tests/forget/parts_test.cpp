// The parts of a context, each on its own.
#include "forget/resolution/ordering.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using namespace notation;

Concept in_nnf(std::string_view text) {
  return nnf(concept_of(text));
}

struct Support {
  Clause clause(std::string_view open, std::string_view kept, Marks marks = Annotation) {
    Formula formula;
    for (const std::string_view part : split(open, ",")) formula.open.push_back(in_nnf(part));
    for (const std::string_view part : split(kept, ",")) formula.kept.push_back(in_nnf(part));
    Clause made{.marks = marks};
    support.space().add(made, formula, {});
    return made;
  }
  void add(std::string_view open, std::string_view kept, Marks marks = Annotation) {
    support.add(clause(open, kept, marks), {Rule::CounterExample});
  }
  std::string finished() {
    Terms parts;
    for (const Clause* one : support.index().finished()) parts.push_back(one->kept_part());
    return show(parts);
  }

  Budget budget;
  Meter meter{budget};
  SupportSet support{{}, meter};
};

TEST_CASE_METHOD(Support, "a unit clause shortens later ones, and passes its annotation on") {
  add("A", "");
  add("not A", "P", 0);
  CHECK(finished() == "P");
  CHECK(support.index().finished().front()->has(Annotation));
  CHECK_FALSE(support.is_refuted());
  add("not A", "");
  CHECK(support.is_refuted());
  CHECK(meter.inferences() == 3);
}

TEST_CASE_METHOD(Support, "tautologies and subsumed clauses never wait for a turn") {
  add("", "P and Q");
  CHECK(finished() == "P; Q");
  add("A", "P, R");
  add("A, not A", "R");
  CHECK_FALSE(support.has_next());
}

TEST_CASE_METHOD(Support, "variants are given as one bundle, without those that are not needed") {
  for (const char* kept : {"P", "Q", "R"}) add("A", kept);
  const auto given = support.take_next([](const Clause& one) { return one.kept_part() != concept_of("R"); });
  REQUIRE(given.size() == 1);
  CHECK(given[0].kept_part() == conjunction(names("P Q")));
}

TEST_CASE_METHOD(Support,
                 "the reasoner drops a false literal, and assumes the key only under the annotation") {
  Reasoner reasoner(axioms("K SubClassOf not P"), budget);
  Prover prover(reasoner, budget);
  NormalForms forms;
  const ContextKey key{.support = concept_of("K")};
  Redundancy redundancy(key, support, &prover, forms);
  CHECK_FALSE(redundancy.refutes_key());
  CHECK(redundancy.refutes({true, role_of("r"), concept_of("K"), concept_of("P")}));

  Clause plain = clause("A", "P, Q", 0);
  CHECK(redundancy.prune_kept_literals(plain));
  CHECK(plain.kept.size() == 2);
  Clause annotated = clause("A", "P, Q");
  CHECK(redundancy.prune_kept_literals(annotated));
  CHECK(annotated.kept_part() == concept_of("Q"));
  CHECK(finished() == "not P");
}

struct Contexts {
  Contexts(std::string_view ontology, std::string_view forget)
      : knowledge(axioms(ontology), budget), forgotten(names(forget)) {}

  Concept meaning_of(std::string_view expression, Element element = Element::Fresh) {
    theory.observe(in_nnf(expression));
    Context& root = saturation.add_root({element, in_nnf(expression)});
    root.assume_key();
    REQUIRE(saturation.advance(UINT64_MAX));
    return eliminate_definers(root.body(), saturation.bodies(), nullptr, budget);
  }

  Budget budget;
  Knowledge knowledge;
  Forgotten forgotten;
  Theory theory{knowledge, forgotten, budget};
  Saturation saturation{theory, nullptr, budget};
};

TEST_CASE("restrictions with one filler share its context") {
  Contexts contexts("A SubClassOf P", "A");
  CHECK(contexts.meaning_of("r some A and s some A") == in_nnf("r some P and s some P"));
  CHECK(contexts.saturation.context_count() == 2);
}

TEST_CASE("a successor is combined only with the restrictions that it wants") {
  const std::string_view ontology =
      "Q SubClassOf r only B; R SubClassOf r only C; A and B SubClassOf Nothing";
  CHECK_THAT(show(Contexts(ontology, "A B C").meaning_of("r some A")), Contains("not Q") && !Contains("R"));
}

TEST_CASE("each disjunct of the support is a case of its own") {
  Contexts contexts("A SubClassOf P; B SubClassOf Q", "A B");
  CHECK(contexts.meaning_of("r some (A or B)") == in_nnf("r some (P or Q)"));
  CHECK(contexts.saturation.context_count() == 4);
}

TEST_CASE("a cycle of contexts becomes a greatest fixpoint") {
  CHECK(show(Contexts("A SubClassOf P and r some A", "A").meaning_of("s some A")) ==
        "s some (greatest ?X . (P and (r some ?X)))");
}

TEST_CASE("classes with few resolvents are resolved first, and restrictions last") {
  Contexts contexts("", "A B");
  const Terms clauses{in_nnf("A or B"), in_nnf("not A or r some B"), in_nnf("not A or P")};
  CHECK(atoms_in_ascending_order(clauses, contexts.theory) ==
        Terms{in_nnf("r some B"), concept_of("A"), concept_of("B")});
}

}  // namespace
}  // namespace surmise
