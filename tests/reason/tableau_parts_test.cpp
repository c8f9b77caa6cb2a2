// The parts of the tableau, each on a completion graph that the test builds.
#include "reason/tableau/tableau.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise::reason::tableau {
namespace {

using namespace notation;

// A query that has begun, with nothing asked yet.
struct Bench {
  explicit Bench(std::string_view ontology = "") : tableau(prepared(axioms(ontology))) {
    completion.return_to_level_0();
    completion.open_level();
    blocking.begin_query();
  }

  static Tableau prepared(const Terms& ontology) {
    Theory theory = compile_theory(ontology, read_role_box(ontology, {}), {});
    Tableau made(std::move(theory.rules), theory.edges, {});
    REQUIRE(made.prepare({}, 100'000));
    return made;
  }

  Code code(std::string_view expression) { return completion.concepts().compile(concept_of(expression)); }
  bool has(NodeId node, std::string_view expression) { return completion.has(node, code(expression)); }

  NodeId element_in(std::string_view expression) {
    const NodeId node = completion.graph.add(global_node);
    completion.bear(node);
    completion.connect(global_node, no_role, node, always);
    completion.expand(node);
    assume(completion.fact(node, code(expression)));
    return node;
  }

  void assume(Lit lit) {
    completion.trail.assume(lit);
    if (!completion.trail.failed()) completion.activate(lit);
    propagator.propagate({});
  }

  Truth search() { return Search(completion, lemmas, propagator, counting, blocking).run({}, UINT64_MAX); }

  Tableau tableau;
  Completion& completion = tableau.completion();
  Lemmas lemmas;
  Propagator propagator{completion, lemmas};
  Counting counting{completion};
  Blocking blocking{completion};
};

TEST_CASE("the trail learns the first unique implication point") {
  Trail trail;
  const auto variable = [&](std::uint32_t number) { return trail.literal({Meaning::Fact, 9, number}); };
  trail.open_level();
  trail.open_level();
  trail.assume(variable(1));
  trail.open_level();
  trail.assume(variable(2));
  trail.imply(variable(3), {variable(2)});
  trail.imply(variable(4), {variable(3), variable(1)});
  CHECK_FALSE(trail.imply(variable(4) ^ 1U, {variable(3)}));
  const Trail::LearnedClause learned = trail.analyse();
  CHECK(learned.clause == Lits{variable(3) ^ 1U, variable(1) ^ 1U});
  CHECK(learned.level == 2);
}

TEST_CASE("the propagator derives what needs no guess, and backtracking takes it back") {
  Bench bench("A SubClassOf B; B and C SubClassOf D; A SubClassOf E or F");
  const NodeId node = bench.element_in("A");
  CHECK(bench.has(node, "B"));
  CHECK_FALSE((bench.has(node, "D") || bench.has(node, "E") || bench.has(node, "F")));
  bench.completion.open_level();
  bench.assume(bench.completion.fact(node, bench.code("C")));
  CHECK(bench.has(node, "D"));
  bench.completion.backtrack(1);
  CHECK_FALSE(bench.has(node, "D"));
}

TEST_CASE("a disjunction gives its last possible disjunct, and else offers the cheapest") {
  Bench bench;
  CHECK(bench.has(bench.element_in("(A or B) and not A"), "B"));
  const NodeId node = bench.element_in("C or r some D");
  CHECK_FALSE(Disjunctions(bench.completion).settle(node, *bench.completion.graph.list(node, Choices), true));
  CHECK(bench.completion.guesses == Lits{bench.completion.find(node, bench.code("C"))});
}

TEST_CASE("a merged node hands its facts to the survivor") {
  Bench bench;
  const NodeId first = bench.element_in("A");
  const NodeId second = bench.element_in("B");
  bench.assume(bench.completion.equal(first, second));
  const NodeId survivor = bench.completion.graph.representative(second);
  CHECK(bench.completion.graph.representative(first) == survivor);
  CHECK((bench.has(survivor, "A") && bench.has(survivor, "B")));
}

TEST_CASE("one proxy stands for any number of alike successors") {
  Bench bench;
  const NodeId node = bench.element_in("r min 1000000000000000000000 A");
  REQUIRE(bench.search() == Truth::True);
  const std::vector<Proxy> proxies = proxies_of(node, bench.completion);
  REQUIRE(proxies.size() == 1);
  CHECK(proxies[0].weight == Count("1000000000000000000000"));
}

TEST_CASE("counting refutes a bound without making its successors") {
  Bench bench;
  const NodeId nodes = bench.completion.graph.size();
  bench.element_in("r min 500 A and r max 499");
  CHECK(bench.search() == Truth::False);
  CHECK(bench.completion.graph.size() < nodes + 10);
}

TEST_CASE("blocking ends a cycle, and the recorder caches the labels that the model needs") {
  Bench bench("A SubClassOf r some B; B SubClassOf r some A");
  const NodeId node = bench.element_in("A");
  REQUIRE(bench.search() == Truth::True);
  CHECK(bench.blocking.reached().size() == 3);
  Recorder(bench.completion, bench.blocking, bench.propagator).cache_labels(node, {});
  const LabelCache& cache = bench.completion.cache;
  const auto child = [&](LabelId parent) { return cache.arcs(parent).front().to; };
  const LabelId first = child(bench.blocking.image(node));
  CHECK(cache.has(first, bench.code("B")));
  CHECK(child(child(first)) == first);
}

TEST_CASE("an individual wakes only for what the base model does not bear out") {
  Bench bench("a Type A or B; b Type C");
  const auto is_dormant = [&](std::string_view name) {
    return bench.completion.graph.is(bench.completion.root_of(bench.code(name)), Dormant);
  };
  bench.assume(bench.completion.fact(bench.completion.root_of(bench.code("{a}")), bench.code("D")));
  CHECK_FALSE(is_dormant("{a}"));
  CHECK(is_dormant("{b}"));
}

TEST_CASE("what one node's conflict teaches holds of the next") {
  Bench bench;
  const NodeId first = bench.element_in("A");
  const auto denial = [&](const char* name) { return bench.completion.fact(first, bench.code(name)) ^ 1U; };
  bench.lemmas.generalise({.clause = {denial("A"), denial("B")}}, bench.completion);
  CHECK(bench.lemmas.mention(bench.code("B")));
  const NodeId second = bench.element_in("B");
  CHECK(bench.completion.trail.is_false(bench.completion.find(second, bench.code("A"))));
}

}  // namespace
}  // namespace surmise::reason::tableau
