// Seeded random problems, judged by finite models. A failing one is shrunk before it is shown.
#include <random>

#include "abduce/abducer.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "reason/reasoner.hpp"
#include "tests/abduce/finite_models.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace surmise {
namespace {

using namespace notation;

// Pairs of simple statements over the kept names, and of edges, which may close a cycle.
std::vector<Terms> rival_explanations(const Problem& problem) {
  Terms types;
  Terms roles;
  for (const Term name : names("A B C D E r s")) {
    if (std::count(problem.forgotten.begin(), problem.forgotten.end(), name) != 0) continue;
    if (name.is(Kind::Class)) types.insert(types.end(), {name, negation(name)});
    if (name.is(Kind::ObjectProperty)) roles.push_back(name);
  }
  const Terms literals = types;
  for (const Role role : roles) {
    for (const Concept filler : literals) types.insert(types.end(), {some(role, filler), only(role, filler)});
  }
  Terms simple{Term::thing()};
  Terms edges;
  const Terms individuals{individual_of("a"), individual_of("b"), individual_of("c")};
  for (const Concept type : types) {
    for (const Individual individual : individuals) simple.push_back(holds_of(individual, type));
    for (const Concept sub : literals) simple.push_back(statement(subclass_of(sub, type)));
  }
  for (const Role role : roles) {
    for (std::size_t pair = 0; pair < individuals.size() * individuals.size(); ++pair) {
      const Axiom edge = property_assertion(role, individuals[pair / individuals.size()],
                                            individuals[pair % individuals.size()]);
      edges.push_back(statement(edge));
    }
  }
  std::vector<Terms> rivals;
  for (const Concept first : edges) {
    for (const Concept second : edges) {
      if (!(second < first)) rivals.push_back({first, second});
    }
  }
  std::mt19937 random(simple.size());
  for (const Concept first : simple) {
    rivals.push_back({first, simple[random() % simple.size()]});
    if (!edges.empty()) rivals.push_back({first, edges[random() % edges.size()]});
  }
  return rivals;
}

class Referee {
 public:
  Referee(const Problem& problem, Method method)
      : problem_(problem),
        may_give_up_(method == Method::Semantic),
        observed_(statement(problem.observation)),
        index_(problem.ontology),
        answer_(Abducer(index_).abduce({.observation = problem.observation,
                                        .forgotten = problem.forgotten,
                                        .method = method,
                                        .threads = 1},
                                       {})) {}

  // The first guarantee that the answer breaks, or nothing.
  std::string fault() {
    switch (answer_.status) {
      case Status::Inconsistent: return has_model(Term::thing()) ? "consistent" : "";
      case Status::Entailed: return has_model(negation(observed_)) ? "not entailed" : "";
      case Status::Contradictory: return has_model(observed_) ? "not contradictory" : "";
      case Status::Unexplained: return is_weakest(Term::nothing()) ? "" : "not weakest";
      case Status::Explained: return fault_in_explanations();
      case Status::Incomplete: return may_give_up_ ? fault_in_part() : "no answer";
      default: return "no answer";
    }
  }

 private:
  bool has_model(Concept statement) { return testing::has_model(problem_.ontology, statement, 3); }

  std::string fault_in_part() {
    if (answer_.not_eliminated.empty()) return "gives up without a name";
    return answer_.explanations.empty() ? "" : fault_in_explanations();
  }

  std::string fault_in_explanations() {
    Terms listed;
    for (const Explanation& explanation : answer_.explanations)
      listed.push_back(statement(explanation.axioms));
    Terms factors;
    for (const Factor& factor : answer_.factors) {
      Terms alternatives;
      for (const Terms& axioms : factor.alternatives) alternatives.push_back(statement(axioms));
      factors.push_back(disjunction(alternatives));
    }
    const Concept hypothesis = conjunction(factors);
    for (const Term name : signature(conjunction({hypothesis, disjunction(listed)}))) {
      if (std::count(problem_.forgotten.begin(), problem_.forgotten.end(), name) != 0)
        return "uses a forgotten name";
    }
    if (has_model(conjunction({disjunction({hypothesis, disjunction(listed)}), negation(observed_)})))
      return "unsound";
    if (!answer_.truncated && has_model(conjunction({hypothesis, negation(disjunction(listed))})))
      return "the list misses a combination";
    for (std::size_t i = 0; i < std::min<std::size_t>(listed.size(), 4); ++i) {
      if (answer_.explanations[i].independent ? !is_independent(listed, i)
                                              : !disjunction(listed).has(HasFixpoint))
        return "not independent";
    }
    return is_weakest(hypothesis) ? "" : "not weakest";
  }

  bool is_independent(Terms listed, std::size_t place) {
    const Concept own = std::exchange(listed[place], Term::nothing());
    const Concept alone = conjunction({own, negation(disjunction(listed))});
    // The smallest model can be larger than Z3 finds quickly, so then the reasoner has the last word.
    return has_model(alone) || testing::has_model(problem_.ontology, alone, 5) ||
           Reasoner(problem_.ontology, {}).satisfiable(Terms{alone}, {}) == Truth::True;
  }

  bool is_weakest(Concept hypothesis) {
    if (!problem_.claims_weakest || answer_.status == Status::Incomplete) return true;
    const std::set<Cut>& cuts = answer_.scope.cut_short;
    if (may_give_up_ && answer_.scope.forgetting < index_.usable({}).axioms.size()) return true;
    if (cuts.contains(Cut::Paths) || cuts.contains(Cut::Cycles)) return true;
    constexpr std::uint64_t max_steps = 5'000'000;
    Reasoner reasoner(problem_.ontology, {});
    Terms explaining;
    for (const Terms& rival : rival_explanations(problem_)) {
      const Truth escapes =
          reasoner.satisfiable(Terms{rival[0], rival[1], negation(observed_)}, {}, max_steps);
      INFO(show(conjunction(rival)));
      if (escapes == Truth::Unknown) FAIL("the reasoner is lost in a small problem");
      if (escapes == Truth::False) explaining.push_back(conjunction(rival));
    }
    return !has_model(conjunction({disjunction(explaining), negation(hypothesis)}));
  }

  const Problem& problem_;
  bool may_give_up_;
  Concept observed_;
  AbductionIndex index_;
  Answer answer_;
};

// Drops axioms and forgotten names for as long as the fault stays.
Problem shrink(Problem problem, Method method, const std::string& fault) {
  for (bool smaller = true; smaller;) {
    smaller = false;
    for (Terms* list : {&problem.ontology, &problem.observation, &problem.forgotten}) {
      for (std::size_t i = list->size(); i-- > 0;) {
        const Terms whole = *list;
        list->erase(list->begin() + static_cast<std::ptrdiff_t>(i));
        const bool stays = Referee(problem, method).fault() == fault;
        if (!stays) *list = whole;
        smaller = smaller || stays;
      }
    }
  }
  return problem;
}

std::string described(const Problem& problem) {
  return "know " + show(problem.ontology) + "\nobserve " + show(problem.observation) + "\nforget " +
         show(problem.forgotten);
}

TEST_CASE("random problems get answers that keep the guarantees") {
  const Constructs constructs =
      GENERATE(Constructs::Alc, Constructs::Hierarchy, Constructs::All, Constructs::Paths);
  const Method method = GENERATE(Method::Support, Method::Saturation, Method::Semantic);
  for (const unsigned seed : seeds(method == Method::Support ? 150 : 40)) {
    const Problem problem = Generator(seed, constructs).problem();
    INFO("method " << static_cast<int>(method) << ", seed " << seed << "\n" << described(problem));
    const std::string fault = Referee(problem, method).fault();
    INFO((fault.empty() ? "" : "shrunk to\n" + described(shrink(problem, method, fault))));
    CHECK_THAT(fault, Equals(""));
  }
}

}  // namespace
}  // namespace surmise
