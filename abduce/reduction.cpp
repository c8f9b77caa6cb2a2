#include "abduce/reduction.hpp"

#include "abduce/neighbours.hpp"
#include "abduce/tuning.hpp"
#include "filter/entailment.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

Terms disjunctions(const std::vector<Alternatives>& factors) {
  Terms statements;
  ranges::transform(factors, ranges::back_inserter(statements), either);
  return statements;
}

void drop_implied_factors(std::vector<Alternatives>& factors, Prover& prover) {
  const Terms statements = disjunctions(factors);
  const std::vector<Neighbours> neighbours = neighbours_among(statements, prover);
  std::vector<bool> is_implied(factors.size());
  for (std::size_t i = factors.size(); i-- > 0;) {
    Terms query{negation(statements[i])};
    for (const std::uint32_t other : neighbours[i]) {
      if (!is_implied[other]) query.push_back(statements[other]);
    }
    is_implied[i] = query.size() > 1 && prover.refutes(query, tuning::usual_try);
  }
  std::vector<Alternatives> needed;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (!is_implied[i]) needed.push_back(std::move(factors[i]));
  }
  factors = std::move(needed);
}

bool has_choice(const Alternatives& factor) {
  return factor.size() > 1;
}

// A factor that is left without a choice is assumed for the others in turn.
void drop_redundant_alternatives(std::vector<Alternatives>& factors, Prover& prover,
                                 const Knowledge* knowledge) {
  std::vector<Neighbours> neighbours = neighbours_among(disjunctions(factors), prover);
  std::vector<std::size_t> assumed_before(factors.size());
  for (bool again = true; again;) {
    again = false;
    const bool is_last_choice = ranges::count_if(factors, has_choice) == 1;
    for (std::uint32_t i = 0; i < factors.size(); ++i) {
      prover.budget().check();
      if (!has_choice(factors[i])) continue;
      if (is_last_choice) neighbours[i] = all_but(i, factors.size());
      Terms assumed;
      for (const std::uint32_t other : neighbours[i]) {
        if (factors[other].size() == 1) assumed.push_back(factors[other].front().statement);
      }
      if (std::exchange(assumed_before[i], assumed.size()) == assumed.size()) continue;
      keep_independent(factors[i], assumed, prover, knowledge);
      again = again || !has_choice(factors[i]);
    }
  }
}

Terms axioms_in(const Alternatives& explanations, const Budget& budget) {
  TermSet seen;
  Terms axioms;
  for (const Candidate& explanation : explanations) {
    budget.check_now();
    ranges::copy_if(explanation.axioms, ranges::back_inserter(axioms),
                    [&](Axiom axiom) { return seen.insert(axiom).second; });
  }
  return axioms;
}

// For each axiom, those that may imply it: all that it is listed with, or in long explanations its
// neighbours.
TermMap<Terms> companions_in(const Alternatives& explanations, const Terms& axioms, Prover& prover) {
  TermMap<Terms> companions;
  const auto is_short = [](const Candidate& one) { return one.axioms.size() <= tuning::few_to_compare; };
  if (ranges::all_of(explanations, is_short)) {
    for (const Candidate& explanation : explanations) {
      for (const Axiom axiom : explanation.axioms) append(companions[axiom], explanation.axioms);
    }
    for (auto& [axiom, others] : companions) {
      sort_unique(others);
      std::erase(others, axiom);
    }
    return companions;
  }
  Terms statements;
  for (const Axiom axiom : axioms) statements.push_back(statement(axiom));
  const std::vector<Neighbours> neighbours = neighbours_among(statements, prover);
  for (std::size_t i = 0; i < axioms.size(); ++i) {
    Terms& others = companions[axioms[i]];
    for (const std::uint32_t other : neighbours[i]) others.push_back(axioms[other]);
  }
  return companions;
}

class AxiomThinner {
 public:
  // An axiom that all its companions together do not imply needs no check in any one explanation.
  AxiomThinner(const Alternatives& explanations, Prover& prover) : prover_(prover) {
    const Terms axioms = axioms_in(explanations, prover.budget());
    suspects_ = companions_in(explanations, axioms, prover);
    for (const Axiom axiom : axioms) {
      if (!imply(suspects_[axiom], axiom)) suspects_.erase(axiom);
    }
  }

  void thin(Candidate& explanation) {
    Terms longest_first = explanation.axioms;
    std::erase_if(longest_first, [&](Axiom axiom) { return !suspects_.contains(axiom); });
    if (longest_first.empty()) return;
    sort_stably(longest_first, [](Axiom a, Axiom b) { return a.size() > b.size(); });
    TermSet left(explanation.axioms.begin(), explanation.axioms.end());
    for (const Axiom axiom : longest_first) {
      Terms others = suspects_.at(axiom);
      std::erase_if(others, [&](Axiom other) { return !left.contains(other); });
      if (!imply(others, axiom)) continue;
      left.erase(axiom);
      explanation.length -= axiom.size();
    }
    std::erase_if(explanation.axioms, [&](Axiom axiom) { return !left.contains(axiom); });
  }

 private:
  bool imply(const Terms& premises, Axiom conclusion) {
    prover_.budget().check();
    if (premises.empty()) return false;
    const auto [place, is_new] = known_.try_emplace({premises, conclusion});
    if (!is_new) return place->second;
    Terms query{negation(statement(conclusion))};
    for (const Axiom premise : premises) query.push_back(statement(premise));
    return place->second = prover_.refutes(query, tuning::usual_try);
  }

  Prover& prover_;
  TermMap<Terms> suspects_;  // with their companions
  absl::flat_hash_map<std::pair<Terms, Axiom>, bool> known_;
};

}  // namespace

void reduce_factors(std::vector<Alternatives>& factors, Prover& prover, const Knowledge* knowledge) {
  if (factors.size() < 2) return;
  drop_implied_factors(factors, prover);
  drop_redundant_alternatives(factors, prover, knowledge);
}

void drop_implied_axioms(Alternatives& explanations, Prover& prover) {
  AxiomThinner thinner(explanations, prover);
  for (Candidate& explanation : explanations) {
    prover.budget().check_now();
    thinner.thin(explanation);
  }
}

}  // namespace surmise
