#include "forget/resolution/resolution.hpp"

#include "forget/ackermann/clause_set.hpp"
#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"

namespace surmise {

ResolutionMethod::ResolutionMethod(const Counterexample& counterexample, const Setting& setting,
                                   Strategy strategy, bool with_paths)
    : counterexample_(counterexample),
      setting_(setting),
      theory_(setting.knowledge, setting.forgotten, setting.budget, setting.assumed_edges),
      prover_(setting.reasoner, setting.budget),
      saturation_(theory_, &prover_, setting.budget, setting.derivation) {
  const auto& [type, individual] = counterexample;
  const bool whole_ontology = strategy == Strategy::Saturation;
  if (with_paths) theory_.follow_paths(type);
  theory_.observe(type);
  // The key is what all clauses of the context may rely on, and the ontology's own may rely on nothing.
  root_ = &saturation_.add_root({individual ? Element::Observed : Element::Fresh,
                                 whole_ontology ? Term::thing() : type, Term::thing(), individual});
  if (whole_ontology) assume_ontology();
  assume_counterexample(*root_);
}

// An unnamed counter-example is a new element, which the assertions cannot reach.
void ResolutionMethod::assume_ontology() {
  Terms axioms;
  for (const Term name : setting_.forgotten.names()) append(axioms, setting_.knowledge.mentioning(name));
  sort_unique(axioms);
  Terms terminology;
  for (const Axiom axiom : axioms) {
    if (!axiom.is(Kind::ClassAssertion)) append(terminology, open_clauses_of(axiom, setting_.forgotten));
  }
  root_->assume_terminology(terminology, 0);
  for (const Axiom axiom : axioms) {
    if (counterexample_.individual && axiom.is(Kind::ClassAssertion))
      root_->assume(nnf(axiom[0]), axiom[1], 0);
  }
}

void ResolutionMethod::assume_counterexample(Context& root) const {
  const auto& [type, individual] = counterexample_;
  if (individual && type.is(Kind::ObjectSomeValuesFrom) && is_restriction(type) &&
      type[1].is(Kind::ObjectOneOf)) {
    root.assume_edge(type[0], type[1][0]);
  } else {
    root.assume(type, individual, Annotation);
  }
}

bool ResolutionMethod::advance(std::uint64_t quota) {
  if (!new_edges_.empty()) return true;
  if (!saturation_.advance(quota)) return false;
  if (saturation_.has_rival_demands() && !root_->is_empty()) {
    close_cycles();
    drop_needless_cycles();
  }
  return true;
}

// With one new edge, then two, and so on, until none is refused or the steps are used.
void ResolutionMethod::close_cycles() {
  const Concept type = counterexample_.type;
  const Individual home = counterexample_.individual;
  Terms individuals = joined(setting_.knowledge.individuals(), setting_.observed_individuals);
  sort_unique(individuals);
  const Terms linked = joined({&home, 1}, atoms_of({&type, 1}, Kind::NamedIndividual));
  const std::uint64_t quota = saturation_.work() + tuning::work_for_cycles;
  gaps_.cycles = true;
  for (std::size_t most = 1; gaps_.cycles; ++most) {
    NewEdges& edges = new_edges_.emplace_back(individuals, most);
    Context& root = saturation_.add_root({Element::Observed, type, Term::thing(), home});
    root.take_as_given(edges);
    assume_counterexample(root);
    const bool is_done = saturation_.advance(quota);
    if (is_done) of_cycles_.clear();
    // A definer of an unfinished round has no meaning yet.
    for (const Consequence& one : root.consequences(
             [&](const Clause& clause) { return edges.close_a_cycle(clause, linked, theory_.edges()); })) {
      if (is_done || !one.content.has(HasVariable)) of_cycles_.push_back(one);
    }
    if (!is_done) return;
    gaps_.cycles = edges.has_refused;
  }
}

// Most say no more than what holds of the same edges between separate individuals.
void ResolutionMethod::drop_needless_cycles() {
  std::vector<Consequence> all = std::exchange(of_cycles_, {});
  if (all.empty()) return;
  sort_stably(all,
              [](const Consequence& a, const Consequence& b) { return a.content.size() < b.content.size(); });
  const Concept known = conjunction({nominal(counterexample_.individual), result({})});
  Prover prover(setting_.reasoner, setting_.budget);
  prover.allow(tuning::steps_for_cycles);
  Terms added;
  for (const Consequence& one : all) {
    const Concept content = without_definers(one.content);
    const Truth is_new =
        prover.satisfiable({known, conjunction(added), negation(content)}, tuning::steps_to_save_work);
    if (is_new == Truth::False) continue;
    if (prover.is_exhausted() || added.size() == tuning::most_cycles) {
      gaps_.cycles = true;
      break;
    }
    added.push_back(content);
    of_cycles_.push_back({content, true});
  }
}

std::vector<Consequence> ResolutionMethod::consequences() {
  std::vector<Consequence> all = root_->consequences();
  all.insert(all.end(), of_cycles_.begin(), of_cycles_.end());
  return all;
}

Concept ResolutionMethod::result(const Allowance& allowance) {
  Terms annotated;
  for (const Consequence& one : consequences()) {
    if (one.is_annotated) annotated.push_back(one.content);
  }
  return without_definers(conjunction(std::move(annotated)), allowance);
}

Concept ResolutionMethod::without_definers(Concept consequence, const Allowance& allowance) {
  assert(root_->is_idle());
  if (!saturation_.is_exact()) throw LimitReached(Limit::Size);
  return eliminate_definers(consequence, saturation_.bodies(), &prover_, prover_.budget(), allowance);
}

Effort ResolutionMethod::effort() const {
  const Meter& meter = saturation_.meter();
  Meter::Costs costs = meter.costs();
  std::erase_if(costs, [&](const auto& one) { return !setting_.forgotten.contains(one.first); });
  return {meter.inferences(), saturation_.context_count(), prover_.checks(), std::move(costs)};
}

}  // namespace surmise
