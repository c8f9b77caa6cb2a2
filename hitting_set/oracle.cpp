#include "hitting_set/oracle.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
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

}  // namespace

Oracle::Oracle(const Space& space, Reasoner& whole, bool use_module, const Terms& observation,
               const Budget& budget)
    : space_(space), budget_(budget), whole_(whole), bare_({}, budget) {
  if (use_module) module_.emplace(space.module, budget);
  for (const Axiom observed : observation) {
    // A tautology would rule out every explanation of the rest.
    const Concept denial = negation(statement(observed));
    if (!refuted(bare_, {}, denial)) denials_.push_back(denial);
  }
  const Terms names = signature(observation);
  const bool all = std::any_of(observation.begin(), observation.end(), sees_inequality);
  for (const Axiom assertion : space.assertions)
    is_related_.push_back(all || std::binary_search(names.begin(), names.end(), name_of(assertion)));
}

bool Oracle::refuted(Reasoner& reasoner, const Facts& facts, Concept more) {
  Terms statements;
  statements.reserve(facts.size() + 1);
  for (const Fact fact : facts) statements.push_back(space_.statements[fact]);
  statements.push_back(more);
  ++calls_;
  const Truth truth = reasoner.find_model(statements, budget_);
  if (truth == Truth::Unknown) throw Undecided();
  return truth == Truth::False;
}

std::optional<Facts> Oracle::conflict(Reasoner& reasoner, const Facts& facts, Concept more) {
  if (!refuted(reasoner, facts, more)) return std::nullopt;
  const TermSet core(reasoner.core().begin(), reasoner.core().end());
  Facts needed = facts;
  std::erase_if(needed, [&](Fact fact) { return !core.contains(space_.statements[fact]); });
  for (const Fact fact : Facts(needed)) {
    if (Facts rest = minus(needed, {fact}); !rest.empty() && refuted(reasoner, rest, more))
      needed = std::move(rest);
  }
  return needed;
}

bool Oracle::proves(const Facts& facts, const Goal& goal) {
  return refuted(prover(), facts, goal.denial);
}

Facts Oracle::failing(const Facts& facts, const Goal& goal) {
  Facts rest = minus(goal.pool, facts);
  std::erase_if(rest, [&](Fact fact) { return prover().holds(space_.statements[fact]) == Truth::True; });
  return rest;
}

std::optional<Facts> Oracle::objection(const Facts& facts) {
  if (std::optional<Facts> subset = irrelevance(facts)) return subset;
  return conflict(whole_, facts, Term::thing());
}

std::optional<Facts> Oracle::irrelevance(const Facts& facts) {
  Facts related = facts;
  std::erase_if(related, [&](Fact fact) { return !is_related_[fact]; });
  if (const auto known = irrelevances_.find(related); known != irrelevances_.end()) return known->second;
  std::optional<Facts> subset;
  for (std::size_t i = 0; i < denials_.size() && !subset; ++i) subset = conflict(bare_, related, denials_[i]);
  return irrelevances_[related] = subset;
}

Terms Oracle::consequences(const Facts& facts, Terms statements) {
  if (statements.empty() || refuted(whole_, facts, Term::thing())) return statements;
  std::erase_if(statements, [&](Concept one) { return whole_.holds(one) == Truth::False; });
  std::erase_if(statements, [&](Concept one) { return !refuted(whole_, facts, negation(one)); });
  return statements;
}

}  // namespace surmise::hitting_set
