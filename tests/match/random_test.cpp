// Holds matches on seeded problems against the general reasoner and an exhaustive search.
#include <bitset>
#include <map>
#include <random>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "match/matcher.hpp"
#include "reason/reasoner.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"
#include "tests/support/seeds.hpp"

namespace surmise::match {
namespace {

using notation::show;

Terms with(Terms terms, Term more) {
  terms.push_back(more);
  return terms;
}

Terms without(Terms terms, Term unwanted) {
  std::erase(terms, unwanted);
  return terms;
}

bool has_filler(Concept part) {
  return part.is(Kind::ObjectAllValuesFrom) && part[1] != Term::nothing();
}

// The parts of an expression as written.
Terms parts(Concept expression) {
  Terms all;
  for (const Concept conjunct : conjuncts(nnf(expression))) {
    if (!conjunct.is(Kind::ObjectAllValuesFrom)) {
      all.push_back(conjunct);
      continue;
    }
    for (const Concept inner : parts(conjunct[1])) all.push_back(only(conjunct[0], inner));
  }
  return all;
}

class Problem {
 public:
  explicit Problem(unsigned seed) : random_(seed), general_(seed % 3 == 0) {
    for (const char* name : {"A", "B", "C", "D"}) classes_.push_back(notation::concept_of(name));
    roles_ = notation::names(general_ ? "r s" : "r");
    const unsigned depth = general_ ? 1 : 2;
    for (std::size_t i = 0; i + 1 < classes_.size(); ++i) add_axioms(i);
    request = expression(0, 2 + below(2), depth);
    offer = expression(0, 2 + below(2), depth);
    for (const Terms& names : {classes_, roles_}) {
      for (const Term name : names)
        weights[name] = *Cost::parse(std::array{"1", "1", "1.25", "1.5"}[below(4)]);
    }
    all_parts = parts_within(depth);
  }

  Terms axioms;
  Concept request;
  Concept offer;
  Weights weights;
  Terms all_parts;

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  Concept some_class(std::size_t first) { return classes_[first + below(classes_.size() - first)]; }

  // A class speaks only of later ones, except in the general problems.
  void add_axioms(std::size_t i) {
    const std::size_t first = general_ && below(4) == 0 ? 0 : i + 1;
    const Concept name = classes_[i];
    const std::size_t kind = below(6);
    if (kind < 2) axioms.push_back(Term::make(Kind::EquivalentClasses, {name, expression(first, 2, 1)}));
    if (kind > 1 && kind < 5) axioms.push_back(subclass_of(name, expression(first, 1 + below(3), 1)));
    if (below(5) == 0) axioms.push_back(Term::make(Kind::DisjointClasses, {name, some_class(i + 1)}));
    if (!general_ || below(5) != 0) return;
    const Kind about = below(2) == 0 ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange;
    axioms.push_back(below(2) == 0 ? Term::make(about, {roles_[below(2)], name})
                                   : subclass_of(expression(0, 2, 1), some_class(0)));
  }

  Concept expression(std::size_t first, std::size_t length, unsigned depth) {
    Terms conjuncts;
    while (conjuncts.size() < length) {
      const Role role = roles_[below(roles_.size())];
      const std::size_t kind = below(depth > 0 ? 10 : 7);
      if (kind < 4) conjuncts.push_back(some_class(first));
      if (kind == 4) conjuncts.push_back(negation(some_class(first)));
      if (kind == 5) conjuncts.push_back(at_least(number(1 + below(3)), role, Term::thing()));
      if (kind == 6) conjuncts.push_back(at_most(number(below(3)), role, Term::thing()));
      if (kind > 6) conjuncts.push_back(only(role, expression(first, 1 + below(2), depth - 1)));
    }
    return conjunction(conjuncts);
  }

  [[nodiscard]] Terms parts_within(unsigned depth) const {
    Terms all = classes_;
    for (const Concept name : classes_) all.push_back(negation(name));
    for (const Role role : roles_) {
      for (unsigned n = 0; n < 4; ++n) {
        all.push_back(at_most(number(n), role, Term::thing()));
        all.push_back(negation(all.back()));
      }
      for (const Concept inner : depth > 0 ? parts_within(depth - 1) : Terms())
        all.push_back(only(role, inner));
    }
    return all;
  }

  std::mt19937 random_;
  bool general_;
  Terms classes_;
  Terms roles_;
};

// Definitions 3 to 6 of the paper, decided by the general reasoner over all parts of the problem's names.
class Judge {
 public:
  explicit Judge(const Problem& problem) : problem_(problem), reasoner_(problem.axioms, {}) {}

  void check(const Match& match, const Options& options) {
    weights_ = options.weights;
    REQUIRE(match.verdict == verdict());
    if (match.verdict > Verdict::Partial) return;
    CAPTURE(show(match.give_up), show(match.keep), show(match.assume));
    const Terms give_up = parts(match.give_up);
    const Terms assume = parts(match.assume);
    CHECK(match.penalty == cost(give_up) + cost(assume));
    check_contraction(give_up, nnf(match.keep), options.minimal);
    check_abduction(assume, nnf(match.keep), options.minimal);
  }

 private:
  using Bits = std::bitset<128>;  // of all parts
  using Test = std::function<bool(const Terms&)>;

  bool satisfiable(const Terms& concepts) { return reasoner_.satisfiable(concepts, {}) == Truth::True; }
  bool entails(const Terms& premises, Concept goal) { return !satisfiable(with(premises, negation(goal))); }

  Verdict verdict() {
    if (!satisfiable({problem_.request})) return Verdict::UnsatisfiableRequest;
    if (!satisfiable({problem_.offer})) return Verdict::UnsatisfiableOffer;
    if (entails({problem_.offer}, problem_.request)) return Verdict::Full;
    return satisfiable({problem_.offer, problem_.request}) ? Verdict::Potential : Verdict::Partial;
  }

  void check_abduction(const Terms& assume, Concept wanted, Minimal minimal) {
    const Test solves = [&](const Terms& some) { return entails(with(some, problem_.offer), wanted); };
    CHECK(satisfiable(with(assume, problem_.offer)));
    CHECK(solves(assume));
    for (const Concept part : assume) CHECK_FALSE(solves(without(assume, part)));
    if (minimal == Minimal::Weakest) CHECK_FALSE(has_weaker(assume, problem_.all_parts, solves));
    if (minimal == Minimal::Cheapest) CHECK_FALSE(has_cheaper_hypothesis(wanted, cost(assume)));
  }

  void check_contraction(const Terms& give_up, Concept keep, Minimal minimal) {
    const Concept request = problem_.request;
    CHECK(entails({request}, conjunction(with(give_up, keep))));
    CHECK(entails(with(give_up, keep), request));
    CHECK(satisfiable({problem_.offer, keep}));
    if (give_up.empty()) return;
    Terms implied = consequences({request}, problem_.all_parts);
    const Test solves = [&](const Terms& some) {
      const Concept given_up = conjunction(some);
      return has_subset({}, implied, problem_.offer,
                        [&](const Terms& kept) { return entails(with(kept, given_up), request); });
    };
    for (const Concept part : give_up) CHECK_FALSE(solves(without(give_up, part)));
    Terms yieldable = implied;
    std::erase_if(yieldable, [&](Concept part) { return is_vacuous(part); });
    if (minimal == Minimal::Weakest) CHECK_FALSE(has_weaker(give_up, yieldable, solves));
    if (minimal == Minimal::Cheapest) CHECK_FALSE(has_cheaper({}, yieldable, solves, cost(give_up)));
  }

  // Whether the part speaks of values that the request rules out.
  bool is_vacuous(Concept part) {
    if (!has_filler(part)) return false;
    const Concept empty = has_filler(part[1]) ? only(part[1][0], Term::nothing()) : Term::nothing();
    return entails({problem_.request}, only(part[0], empty));
  }

  // Everything follows for the values of an empty property. Of that, one level is tried.
  Terms consequences(const Terms& premises, Terms candidates) {
    std::erase_if(candidates, [&](Concept part) {
      const bool two_levels = has_filler(part) && has_filler(part[1]);
      return !entails(premises, part) || (two_levels && entails(premises, only(part[0], Term::nothing())));
    });
    return candidates;
  }

  bool has_weaker(const Terms& result, const Terms& candidates, const Test& solves) {
    const Terms implied = consequences(result, candidates);
    return std::any_of(result.begin(), result.end(),
                       [&](Concept part) { return has_subset({}, implied, negation(part), solves); });
  }

  // Whether some subset that is compatible with the context passes the test, as its supersets then do.
  bool has_subset(Terms kept, Terms open, Concept context, const Test& test) {
    const Terms known = with(kept, context);
    std::erase_if(open, [&](Concept part) { return !satisfiable(with(known, part)); });
    Terms all = kept;
    all.insert(all.end(), open.begin(), open.end());
    if (!test(all)) return false;
    if (satisfiable(with(all, context))) return true;
    for (const Concept part : Terms(reasoner_.core())) {
      if (std::erase(open, part) == 0) continue;
      if (has_subset(kept, open, context, test)) return true;
      kept.push_back(part);
      if (!satisfiable(with(kept, context))) break;
    }
    return false;
  }

  bool has_cheaper(const Terms& chosen, Terms rest, const Test& solves, const Cost& bound) {
    if (cost(chosen) >= bound) return false;
    if (solves(chosen)) return true;
    while (!rest.empty()) {
      const Terms more = with(chosen, rest.back());
      rest.pop_back();
      if (has_cheaper(more, rest, solves, bound)) return true;
    }
    return false;
  }

  // Any hypothesis has a part that fails in a given counter-model, so only those are tried next.
  bool has_cheaper_hypothesis(const Bits& chosen, Bits open, Concept wanted, double to_spend) {
    if (to_spend <= 0) return false;
    const auto unmet = std::find_if(failing_.begin(), failing_.end(),
                                    [&](const Bits& one) { return (one & chosen).none(); });
    Bits next;
    if (unmet != failing_.end()) {
      next = *unmet;
    } else {
      Terms known{problem_.offer};
      for (std::size_t i = 0; i < prices_.size(); ++i) {
        if (chosen[i]) known.push_back(problem_.all_parts[i]);
      }
      if (!satisfiable(with(known, wanted))) return false;
      if (entails(known, wanted)) return true;
      next = failing_.emplace_back(failing_with(with(known, negation(wanted))));
    }
    next &= open;
    for (std::size_t i = 0; i < prices_.size() && to_spend > 1; ++i) {
      if (next[i] &&
          has_cheaper_hypothesis(Bits(chosen).set(i), open.reset(i), wanted, to_spend - prices_[i]))
        return true;
    }
    return false;
  }

  bool has_cheaper_hypothesis(Concept wanted, const Cost& bound) {
    failing_.clear();
    prices_.clear();
    for (const Concept part : problem_.all_parts) prices_.push_back(std::stod(cost(part).text()));
    return has_cheaper_hypothesis({}, Bits().set(), wanted, std::stod(bound.text()));
  }

  // The parts that fail in a model that has as many as it can.
  Bits failing_with(Terms holding) {
    Bits failing;
    for (std::size_t i = 0; i < prices_.size(); ++i) {
      holding.push_back(problem_.all_parts[i]);
      if (satisfiable(holding)) continue;
      holding.pop_back();
      failing.set(i);
    }
    return failing;
  }

  Cost cost(Term term) {
    if (const auto found = weights_.find(term); found != weights_.end()) return found->second;
    Cost product(1);
    for (const Term operand : term.operands()) product = product * cost(operand);
    return product;
  }

  Cost cost(const Terms& all) {
    Cost sum;
    for (const Concept part : all) sum = sum + cost(part);
    return sum;
  }

  const Problem& problem_;
  Reasoner reasoner_;
  Weights weights_;
  std::vector<double> prices_;  // exact, since the weights are binary fractions
  std::vector<Bits> failing_;
};

Verdict check_seed(unsigned seed) {
  const Problem problem(seed);
  Judge judge(problem);
  CAPTURE(seed, show(problem.axioms), show(problem.request), show(problem.offer));
  Match match;
  for (const Options& options : std::vector<Options>{
           {}, {Minimal::Weakest}, {Minimal::Cheapest}, {Minimal::Cheapest, problem.weights}}) {
    CAPTURE(options.minimal, options.weights.size());
    match = Matcher(problem.axioms, problem.request, options, {}).match(problem.offer);
    judge.check(match, options);
  }
  return match.verdict;
}

TEST_CASE("matches meet their definitions and are optimal") {
  const std::vector<unsigned> all = seeds(40);
  std::map<Verdict, unsigned> verdicts;
  for (const unsigned seed : all) ++verdicts[check_seed(seed)];
  CHECK(verdicts[Verdict::Potential] > all.size() / 8);
  CHECK(verdicts[Verdict::Partial] > all.size() / 8);
}

// In each, the request leaves a property empty, so that anything follows for its values.
TEST_CASE("matches are optimal where the request has countless consequences") {
  check_seed(GENERATE(227, 301, 621, 759, 903, 918, 921, 1002, 1157, 1305, 5464, 21309));
}

}  // namespace
}  // namespace surmise::match
