// The saturation and the search for a shared model, each by itself against the tableau.
#include "reason/roles/restrictions.hpp"
#include "reason/saturation/model_finder.hpp"
#include "reason/saturation/refuter.hpp"
#include "reason/tableau/solver.hpp"
#include "tests/reason/seeds.hpp"
#include "tests/reason/unlimited.hpp"

namespace surmise::reason {
namespace {

using testing::expect;
using testing::for_seeds;
using testing::Generator;

constexpr std::uint64_t max_steps = 300'000;

Truth by_tableau(const Terms& axioms, const Terms& query) {
  return tableau::Solver(std::make_shared<const Source>(axioms, unlimited))
      .solve(query, 0, max_steps, unlimited);
}

class Layers {
 public:
  explicit Layers(Terms axioms)
      : axioms_(within_dl(std::move(axioms))),
        box_(read_role_box(axioms_, unlimited)),
        refuter_(Source(axioms_, unlimited), 1, unlimited),
        tableau_(std::make_shared<const Source>(axioms_, unlimited)) {}

  [[nodiscard]] const Terms& axioms() const { return axioms_; }

  // The verdicts of the tableau, the saturation and the search, which must not differ.
  std::array<Truth, 3> ask(Terms query) {
    std::erase_if(query, [&](Concept part) { return first_misused(part, box_.roles); });
    const Truth exact = tableau_.solve(query, 0, max_steps, unlimited);
    const saturation::Verdict known = refuter_.solve(query, unlimited);
    check(known, exact, query);
    if (known.truth == Truth::False) return {exact, known.truth, known.truth};
    const saturation::Verdict found =
        finder_.solve(refuter_.saturation(), query, max_steps, max_steps, unlimited);
    check(found, exact, query);
    return {exact, known.truth, found.truth};
  }

 private:
  static Terms within_dl(Terms axioms) {
    for (const Axiom axiom : unenforced(axioms, read_role_box(axioms, unlimited), unlimited))
      std::erase(axioms, axiom);
    return axioms;
  }

  void check(const saturation::Verdict& verdict, Truth exact, const Terms& query) const {
    if (verdict.truth == Truth::Unknown || exact == Truth::Unknown) return;
    expect(verdict.truth == exact, exact == Truth::True ? "wrongly refuted" : "wrong model", axioms_, query);
    if (verdict.truth == Truth::True) return;
    Terms used = box_.axioms;
    Terms core;
    for (const Term source : verdict.sources)
      (is_logical_axiom(source.kind()) ? used : core).push_back(source);
    expect(by_tableau(used, core) != Truth::True, "the proof leaves something out", axioms_, query);
  }

  Terms axioms_;
  RoleBox box_;
  saturation::Refuter refuter_;
  saturation::ModelFinder finder_;
  tableau::Solver tableau_;
};

Terms horn_ontology(Generator& generator, bool horn) {
  generator.add_classes(generator.pick(8));
  Terms axioms;
  for (unsigned count = 4 + generator.pick(20); count > 0; --count)
    axioms.push_back(generator.horn_axiom(horn));
  return axioms;
}

// A subsumption or an assertion is denied, at times with a further inclusion on top.
Terms horn_query(Generator& generator, bool horn) {
  const Concept denied = negation(generator.horn_expression(generator.pick(3), horn, false));
  Terms query{generator.one_of(generator.classes), denied};
  if (generator.pick(4) == 0) query = {holds_of(generator.one_of(generator.individuals), denied)};
  const Axiom added = generator.horn_axiom(horn);
  if (generator.pick(2) == 0 && (is_inclusion(added) || is_assertion(added)))
    query.push_back(statement(added));
  return query;
}

TEST_CASE("the saturation refutes all that OWL 2 EL does") {
  unsigned refuted = 0;
  for_seeds(500, [&](Generator& generator) {
    Layers layers(horn_ontology(generator, false));
    for (unsigned round = 0; round < 10; ++round) {
      const Terms query = horn_query(generator, false);
      const auto [exact, known, found] = layers.ask(query);
      expect(exact != Truth::False || known == Truth::False, "missed", layers.axioms(), query);
      refuted += known == Truth::False ? 1 : 0;
    }
  });
  CHECK(refuted > 0);
}

TEST_CASE("with inverses, only and functional properties it decides nearly all, and rightly") {
  std::array<unsigned, 3> verdicts{};
  for_seeds(500, [&](Generator& generator) {
    Layers layers(horn_ontology(generator, true));
    for (unsigned round = 0; round < 10; ++round)
      ++verdicts.at(static_cast<std::size_t>(layers.ask(horn_query(generator, true))[1]));
  });
  CHECK(verdicts[2] < (verdicts[0] + verdicts[1]) / 10);
}

TEST_CASE("in all of SROIQ neither the saturation nor the shared model differs from the tableau") {
  std::array<unsigned, 3> verdicts{};
  for_seeds(500, [&](Generator& generator) {
    Terms axioms;
    for (unsigned count = 2 + generator.pick(14); count > 0; --count) axioms.push_back(generator.axiom());
    Layers layers(axioms);
    for (unsigned round = 0; round < 8; ++round) {
      Terms query;
      for (unsigned count = 1 + generator.pick(3); count > 0; --count) query.push_back(generator.query());
      ++verdicts.at(static_cast<std::size_t>(layers.ask(query)[2]));
    }
  });
  CHECK(verdicts[2] < (verdicts[0] + verdicts[1]) / 4);
}

}  // namespace
}  // namespace surmise::reason
