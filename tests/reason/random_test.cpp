#include "reason/reasoner.hpp"
#include "tests/reason/seeds.hpp"
#include "tests/reason/unlimited.hpp"

namespace surmise {
namespace {

using testing::expect;
using testing::for_seeds;
using testing::Generator;

constexpr std::uint64_t max_steps = 2'000'000;

unsigned queries = 0;
unsigned too_hard = 0;

Truth decide(Reasoner& reasoner, const Terms& query) {
  const std::uint64_t before = reasoner.steps();
  const Truth truth = queries % 2 == 0 ? reasoner.satisfiable(query, unlimited, max_steps)
                                       : reasoner.find_model(query, unlimited, max_steps);
  ++queries;
  if (reasoner.steps() - before >= max_steps) ++too_hard;
  return truth;
}

// With the query as an assertion, nothing is cached or dormant, and inclusions are absorbed another way.
Truth decide_afresh(Terms axioms, const Terms& query) {
  Terms counting;  // an axiom that cannot be used would be left out
  for (const Concept part : query) {
    if (part.has(HasCounting)) {
      counting.push_back(holds_of(notation::individual_of("subject"), part));
    } else if (part.is(Kind::ObjectAllValuesFrom) && part[0] == Term::universal_role()) {
      axioms.push_back(subclass_of(Term::thing(), part[1]));
    } else {
      axioms.push_back(class_assertion(part, notation::individual_of("subject")));
    }
  }
  Reasoner fresh(axioms, unlimited);
  return decide(fresh, counting);
}

// Among this many individuals, those of the axioms get profiles. The others change no verdict.
Reasoner in_a_crowd(Terms axioms) {
  for (unsigned index = 0; index < 200; ++index)
    axioms.push_back(class_assertion(Term::thing(), notation::individual_of("i" + std::to_string(index))));
  return {axioms, unlimited};
}

Terms some_queries(Generator& generator) {
  Terms query;
  for (unsigned count = 1 + generator.pick(4); count > 0; --count) query.push_back(generator.query());
  return query;
}

// Whatever `holds` says must be satisfiable together with the query, and no axiom may be false.
void check_model(Generator& generator, Reasoner& reasoner, const Terms& axioms, const Terms& query) {
  Terms claims = query;
  for (const Concept part : query) expect(reasoner.holds(part) != Truth::False, "query fails", axioms, query);
  for (const Axiom axiom : axioms) {
    if (is_inclusion(axiom) || is_assertion(axiom))
      expect(reasoner.holds(statement(axiom)) != Truth::False, "an axiom fails", axioms, query);
  }
  for (unsigned count = 0; count < 12; ++count) {
    Concept probe = count % 6 == 0 ? generator.recursion(Kind::LeastFixpoint) : generator.query();
    const Truth truth = reasoner.holds(probe);
    if (truth == Truth::False) probe = negation(probe);
    if (truth != Truth::Unknown) claims.push_back(probe);
  }
  expect(decide_afresh(axioms, claims) != Truth::False, "no model has all that holds", axioms, claims);
}

TEST_CASE("what a finite model satisfies is never refuted") {
  const bool crowded = GENERATE(false, true);
  for_seeds(crowded ? 100 : 400, [&](Generator& generator) {
    testing::Interpretation model(generator);
    Terms axioms;
    for (unsigned tries = 5 + generator.pick(40); tries > 0; --tries) {
      const Axiom axiom = generator.axiom();
      if (model.satisfies(axiom)) axioms.push_back(axiom);
    }
    Reasoner reasoner = crowded ? in_a_crowd(axioms) : Reasoner(axioms, unlimited);
    for (unsigned round = 0; round < 6; ++round) {
      Terms query;
      for (unsigned tries = generator.pick(12); tries > 0; --tries) {
        const Concept part = generator.query();
        query.push_back((model.members(part) & 1U) != 0 ? part : negation(part));
      }
      expect(decide(reasoner, query) != Truth::False, "refuted", axioms, query);
      decide(reasoner, some_queries(generator));  // what this teaches must not mislead the next
    }
  });
}

TEST_CASE("a warm reasoner agrees with a fresh one, and its cores and models are right") {
  std::array<unsigned, 3> verdicts{};
  const bool crowded = GENERATE(false, true);
  for_seeds(crowded ? 200 : 400, [&](Generator& generator) {
    Terms axioms;
    for (unsigned count = 2 + generator.pick(16); count > 0; --count) axioms.push_back(generator.axiom());
    for (unsigned count = crowded ? generator.pick(6) : 0; count > 0; --count) {
      axioms.push_back(property_assertion(generator.role(), generator.one_of(generator.individuals),
                                          generator.one_of(generator.individuals)));
      axioms.push_back(class_assertion(generator.expression(1), generator.one_of(generator.individuals)));
    }
    Reasoner reasoner = crowded ? in_a_crowd(axioms) : Reasoner(axioms, unlimited);
    for (unsigned round = 0; round < 8; ++round) {
      if (round == 5) reasoner = reasoner.fork();
      const Terms query = some_queries(generator);
      const Truth truth = decide(reasoner, query);
      ++verdicts.at(static_cast<std::size_t>(truth));
      if (truth == Truth::True && reasoner.left_out().empty())
        check_model(generator, reasoner, axioms, query);
      if (truth == Truth::False) {
        expect(decide_afresh(axioms, reasoner.core()) != Truth::True, "satisfiable core", axioms, query);
        if (reasoner.core().empty()) break;
      }
    }
  });
  CHECK(too_hard <= queries / 500);
  CHECK(verdicts[0] > verdicts[1] / 10);
  CHECK(verdicts[1] > verdicts[0] / 10);
}

}  // namespace
}  // namespace surmise
