#include "forget/backward/supplement.hpp"

#include "forget/backward/search.hpp"
#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "reason/prover.hpp"

namespace surmise::backward {
namespace {

// Adds the denial of each way that `known` allows. Most are excluded, so they are tried in halves.
void deny_new(std::span<const Concept> ways, Concept known, Prover& prover, Terms& denials) {
  if (ways.empty()) return;
  const Concept any = disjunction({ways.begin(), ways.end()});
  const Truth is_new = prover.satisfiable({known, any}, tuning::steps_for_a_supplement / 3);
  if (is_new == Truth::False) return;
  if (ways.size() == 1 || is_new == Truth::Unknown) return denials.push_back(negation(any));
  deny_new(ways.first(ways.size() / 2), known, prover, denials);
  deny_new(ways.subspan(ways.size() / 2), known, prover, denials);
}

}  // namespace

Concept supplement(Concept known, const Counterexample& counterexample, const Setting& setting) {
  if (known == Term::nothing()) return Term::thing();
  Search search(counterexample, setting, Search::Rules::Horn);
  Concept ways = search.clashes(2).any;
  for (unsigned size = 3; size <= tuning::size_of_a_supplement && ways.size() <= tuning::largest_supplement;
       ++size) {
    const Concept more = search.clashes(size).any;
    if (more.size() > tuning::largest_supplement) break;
    ways = more;
  }
  Prover prover(setting.reasoner, setting.budget);
  prover.allow(tuning::steps_for_a_supplement);
  const Concept subject = counterexample.individual ? nominal(counterexample.individual) : Term::thing();
  Terms denials;
  deny_new(disjuncts(ways), conjunction({subject, known}), prover, denials);
  return conjunction(std::move(denials));
}

}  // namespace surmise::backward
