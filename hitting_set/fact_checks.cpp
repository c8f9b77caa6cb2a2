#include "hitting_set/fact_checks.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise::hitting_set {
namespace {

// Facts over other names can tell two individuals apart, which only such an axiom can notice.
bool sees_inequality(Axiom observed) {
  if (observed.is(Kind::ClassAssertion)) return observed[0].has(HasCounting | HasIndividual);
  return observed.is(Kind::DifferentIndividuals);
}

Term name_of(Axiom assertion) {
  return assertion[0].is(Kind::ObjectComplementOf) ? assertion[0][0] : assertion[0];
}

bool is_false(Truth truth) {
  if (truth == Truth::Unknown) throw Undecided();
  return truth == Truth::False;
}

}  // namespace

FactChecks::FactChecks(const Space& space, Reasoner& whole, bool use_module, const Terms& observation,
                       const Budget& budget)
    : space_(space), without_axioms_({}, budget), whole_(whole, budget), bare_(without_axioms_, budget) {
  if (use_module) in_module_.emplace(module_.emplace(space.module, budget), budget);
  for (const Axiom observed : observation) {
    // A tautology would rule out every explanation of the rest.
    const Concept denial = negation(statement(observed));
    if (!refuted(bare_, {}, denial)) denials_.push_back(denial);
  }
  const Terms names = signature(observation);
  const bool all = ranges::any_of(observation, sees_inequality);
  for (const Axiom assertion : space.assertions)
    is_related_.push_back(all || ranges::binary_search(names, name_of(assertion)));
}

Terms FactChecks::query(const Facts& facts, Concept more) const {
  Terms statements;
  statements.reserve(facts.size() + 1);
  for (const Fact fact : facts) statements.push_back(space_.statements[fact]);
  statements.push_back(more);
  return statements;
}

Facts FactChecks::in_core(Prover& prover, Facts facts) const {
  const TermSet core(prover.reasoner().core().begin(), prover.reasoner().core().end());
  std::erase_if(facts, [&](Fact fact) { return !core.contains(space_.statements[fact]); });
  return facts;
}

bool FactChecks::refuted(Prover& prover, const Facts& facts, Concept more) {
  return is_false(prover.find_model(query(facts, more)));
}

std::optional<Facts> FactChecks::conflict(Prover& prover, const Facts& facts, Concept more) {
  if (!refuted(prover, facts, more)) return std::nullopt;
  const Facts needed = in_core(prover, facts);
  return minimal_subset(needed, needed,
                        [&](const Facts& rest) { return !rest.empty() && refuted(prover, rest, more); });
}

bool FactChecks::proves(const Facts& facts, const Goal& goal) {
  return refuted(for_proofs(), facts, goal.denial);
}

std::optional<Facts> FactChecks::proof(const Facts& facts, const Goal& goal) {
  if (!is_false(for_proofs().satisfiable(query(facts, goal.denial)))) return std::nullopt;
  return in_core(for_proofs(), facts);
}

std::optional<Facts> FactChecks::plain_proof(const Facts& facts, const Goal& goal) {
  if (!for_proofs().reasoner().plainly_refutes(query(facts, goal.denial), budget())) return std::nullopt;
  return in_core(for_proofs(), facts);
}

Facts FactChecks::failing(const Facts& facts, const Goal& goal) {
  Facts rest = minus(goal.pool, facts);
  std::erase_if(
      rest, [&](Fact fact) { return for_proofs().reasoner().holds(space_.statements[fact]) == Truth::True; });
  return rest;
}

std::optional<Facts> FactChecks::objection(const Facts& facts) {
  if (std::optional<Facts> subset = irrelevance(facts)) return subset;
  return conflict(whole_, facts, Term::thing());
}

std::optional<Facts> FactChecks::irrelevance(const Facts& facts) {
  Facts related = facts;
  std::erase_if(related, [&](Fact fact) { return !is_related_[fact]; });
  if (const auto known = irrelevances_.find(related); known != irrelevances_.end()) return known->second;
  std::optional<Facts> subset;
  for (std::size_t i = 0; i < denials_.size() && !subset; ++i) subset = conflict(bare_, related, denials_[i]);
  return irrelevances_[related] = subset;
}

Terms FactChecks::consequences(const Facts& facts, Terms statements) {
  if (statements.empty() || refuted(whole_, facts, Term::thing())) return statements;
  std::erase_if(statements, [&](Concept one) { return whole_.reasoner().holds(one) == Truth::False; });
  std::erase_if(statements, [&](Concept one) { return !refuted(whole_, facts, negation(one)); });
  return statements;
}

}  // namespace surmise::hitting_set
