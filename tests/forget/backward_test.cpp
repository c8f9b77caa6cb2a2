// Backward chaining, judged by the reasoner.
#include "abduce/goals.hpp"
#include "forget/backward/search.hpp"
#include "logic/lists.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace surmise {
namespace {

using namespace notation;

bool has_no_model(const Terms& ontology, const Terms& statements) {
  return Reasoner(ontology, {}).satisfiable(statements, {}) == Truth::False;
}

Concept hypothesis(const Terms& ontology, const Goal& goal, const Terms& to_forget, unsigned size) {
  const Budget budget;
  const Knowledge knowledge(ontology, budget);
  const Forgotten forgotten(to_forget);
  const Terms no_edges;
  Reasoner reasoner(ontology, budget);
  const Setting setting{knowledge, forgotten, no_edges, reasoner, budget};
  const backward::Ways ways = backward::Search(goal.counterexample, setting).refutations(size);
  const Concept all = disjunction(joined({&ways.any, 1}, ways.nearest));
  CHECK(forgotten.spares(all));
  CHECK_FALSE(has_helper(all));
  CHECK(has_no_model(ontology, {all, goal.failure()}));
  return ways.any;
}

// The least size whose hypothesis covers the explanation, or 0.
unsigned size_of(std::string_view ontology, std::string_view observation, std::string_view forgotten,
                 std::string_view explanation) {
  for (unsigned size = 2; size < 7; ++size) {
    const Concept found =
        hypothesis(axioms(ontology), goals_of(axioms(observation)).at(0), names(forgotten), size);
    if (has_no_model(axioms(ontology), {statement(axioms(explanation)), negation(found)})) return size;
  }
  return 0;
}

TEST_CASE("each name that an explanation supplies adds to its size") {
  const std::string ontology =
      "P SubClassOf F; Q and R SubClassOf F; r some (s some G) SubClassOf F; S SubClassOf G";
  CHECK(size_of(ontology, "X SubClassOf F", "F G", "X SubClassOf P") == 2);
  CHECK(size_of(ontology, "X SubClassOf F", "F G", "X SubClassOf Q and R") == 3);
  CHECK(size_of(ontology, "a Type F", "F G", "a Type r some (s some S)") == 4);
  CHECK(size_of(ontology + "; X SubClassOf Q", "X SubClassOf F", "F G", "X SubClassOf R") == 2);
}

TEST_CASE("an explanation may be about any element that the ontology gives the subject") {
  const std::string ontology =
      "Transitive: r; X SubClassOf r some H; H SubClassOf r some I; I SubClassOf Y; r some G SubClassOf F; K "
      "SubClassOf G";
  CHECK(size_of(ontology, "X SubClassOf F", "F G H I r", "Y SubClassOf K") == 2);
  CHECK(size_of("a r b; r some G SubClassOf F; K SubClassOf G", "a Type F", "F G r", "b Type K") == 2);
  CHECK(size_of("b Type G; r some G SubClassOf F", "a Type F", "F G", "a r b") == 3);
}

TEST_CASE("an edge with a subproperty brings its range") {
  CHECK(size_of("t SubPropertyOf s; t Range G; s some G SubClassOf F", "X SubClassOf F", "F G",
                "X SubClassOf t some Thing") == 3);
}

TEST_CASE("two instances of one context do not share a disjunction") {
  const std::string ontology =
      "X SubClassOf r some Y and s some Y; r some G SubClassOf F; s some H SubClassOf F; P SubClassOf G; Q "
      "SubClassOf H";
  CHECK(size_of(ontology, "X SubClassOf F", "F G H r s", "Y SubClassOf P") == 2);
  CHECK(size_of(ontology, "X SubClassOf F", "F G H r s", "Y SubClassOf P or Q") == 0);
}

TEST_CASE("a disjunction is split where one of its cases gives what is wanted") {
  CHECK(size_of("X SubClassOf G or Y; G SubClassOf F; K SubClassOf F", "X SubClassOf F", "F G",
                "Y SubClassOf K") == 3);
  CHECK(size_of("r only K SubClassOf F; X SubClassOf r only Y", "X SubClassOf F", "F r", "Y SubClassOf K") ==
        4);
}

TEST_CASE("backward chaining is sound on random problems") {
  const Constructs constructs = GENERATE(Constructs::All, Constructs::Paths);
  for (const unsigned seed : seeds(150)) {
    const Problem problem = Generator(seed, constructs).problem();
    INFO("seed " << seed << ": " << show(problem.ontology) << " / " << show(problem.observation));
    for (const Goal& goal : goals_of(problem.observation)) {
      if (!has_no_model(problem.ontology, {goal.failure()}))
        hypothesis(problem.ontology, goal, problem.forgotten, 4);
    }
  }
}

class ElGenerator {
 public:
  explicit ElGenerator(unsigned seed) : random_(seed) {}

  Term one_of(const Terms& terms) { return terms[random_() % terms.size()]; }
  Concept name() { return one_of(classes_); }

  Concept expression(unsigned depth) {
    const unsigned form = depth == 0 ? 0 : random_() % 5;
    if (form < 2) return name();
    const Concept first = expression(depth - 1);
    return form == 2 ? conjunction({first, expression(depth - 1)}) : some(one_of(roles_), first);
  }

  Terms ontology() {
    Terms made;
    for (const Axiom axiom : axioms(
             "s o t SubPropertyOf r; r o t SubPropertyOf r; Transitive: s; t SubPropertyOf s; t Range A")) {
      if (random_() % 3 == 0) made.push_back(axiom);
    }
    while (made.size() < 14) {
      const Concept named = name();
      made.push_back(random_() % 2 == 0 ? subclass_of(named, expression(2))
                                        : subclass_of(expression(2), named));
    }
    return made;
  }

 private:
  std::mt19937 random_;
  Terms classes_ = names("A B C D E F G H I J");
  Terms roles_ = names("r s t");
};

// The planted axiom is about the subject, and nothing else is one, so it is used once.
TEST_CASE("a planted short explanation is covered") {
  std::size_t planted = 0;
  for (const unsigned seed : seeds(400)) {
    ElGenerator make(seed);
    Terms ontology = make.ontology();
    const Concept subject = concept_of("X");
    const Concept inner = concept_of("Y");
    ontology.push_back(
        subclass_of(subject, conjunction({make.name(), some(make.one_of(names("r s t")), inner)})));
    ontology.push_back(subclass_of(inner, make.name()));
    const Axiom explanation = subclass_of(seed % 2 == 0 ? subject : inner, make.expression(1));
    Terms forgotten = signature(ontology);
    const Terms kept = joined(signature(explanation), {&subject, 1});
    std::erase_if(forgotten,
                  [&](Term one) { return ranges::contains(kept, one) || make.name() < concept_of("A"); });
    for (const Concept above : names("A B C D E F G H I J")) {
      const Goal goal = goals_of({subclass_of(subject, above)}).at(0);
      if (has_no_model(ontology, {goal.failure()}) ||
          !has_no_model(ontology, {statement(explanation), goal.failure()}))
        continue;
      ++planted;
      INFO("seed " << seed << ": " << show(ontology) << "\nobserve " << show(above) << "\nforget "
                   << show(forgotten) << "\nplant " << show(explanation));
      CHECK(has_no_model(ontology,
                         {statement(explanation), negation(hypothesis(ontology, goal, forgotten, 6))}));
    }
  }
  CHECK(planted > 0);
}

}  // namespace
}  // namespace surmise
