#include "reason/premises.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "reason/islands.hpp"
#include "reason/tuning.hpp"

namespace surmise {

Premises::Premises(const Terms& concepts, const Terms& context, Prover& prover)
    : prover_(prover), concepts_(joined(concepts, context)) {
  if (concepts.size() < tuning::premises_worth_modules) return;
  ontology_ = &prover.reasoner().modules(prover.budget());
  Islands islands(ontology_->axioms(), concepts_, prover.budget());
  absl::flat_hash_map<Islands::Gap, std::size_t> gaps;
  Terms axioms;
  for (std::uint32_t position = 0; position < concepts_.size(); ++position) {
    axioms.push_back(subclass_of(Term::thing(), concepts_[position]));
    const auto gap = islands.gap_of(concepts_[position]);
    if (!gap) continue;
    gap_of_[position] = gaps.try_emplace(*gap, gaps.size()).first->second;
    by_gap_.resize(gaps.size());
    by_gap_[gap_of_[position]].push_back(position);
  }
  index_ = std::make_unique<ModuleIndex>(std::move(axioms), prover.budget());
  std::vector<bool> remote;
  for (const Axiom axiom : ontology_->axioms()) {
    prover.budget().check();
    remote.push_back(islands.is_remote(axiom));
  }
  find_common_module({}, remote);
  // What is local with these names in the signature is so with them full, so no module grows.
  if (always_.size() >= tuning::premises_worth_modules)
    find_common_module(std::exchange(signature_, {}), remote);
}

void Premises::find_common_module(const TermSet& full, const std::vector<bool>& remote) {
  std::vector<bool> spans_a_gap;
  for (std::uint32_t position = 0; position < concepts_.size(); ++position)
    spans_a_gap.push_back(gap_of_.contains(position));
  always_ = in_premises_.emplace(*index_, full, std::move(spans_a_gap)).global();
  Terms seeds;
  for (const std::uint32_t position : in_ontology_.emplace(*ontology_, full, remote).global())
    seeds.push_back(ontology_->axioms()[position]);
  for (const std::uint32_t position : always_) seeds.push_back(concepts_[position]);
  extend_signature(seeds, always_, SIZE_MAX);
  sort_unique(always_);
}

// Extends it towards that of the module for the seeds, and gives the new names. Adds the premises that are no
// longer local to `taken`. It stops once there are more than `most` new names.
Terms Premises::extend_signature(const Terms& seeds, Positions& taken, std::size_t most) {
  Terms names;
  const auto add = [&](Term term) {
    prover_.budget().check();
    add_names(term, signature_, names);
  };
  for (const Term seed : seeds) add(seed);
  Watches::Known axioms;
  Watches::Known premises;
  for (std::size_t next = 0; next < names.size() && names.size() <= most; ++next) {
    for (const std::uint32_t position : in_ontology_->woken_by(names[next], signature_, axioms))
      add(ontology_->axioms()[position]);
    for (const std::uint32_t position : in_premises_->woken_by(names[next], signature_, premises)) {
      taken.push_back(position);
      add(concepts_[position]);
    }
  }
  return names;
}

// None if the module has so many names that it is quicker to pose all premises.
std::optional<Premises::Positions> Premises::in_module_of(std::size_t position) {
  std::erase_if(always_, [&](std::uint32_t one) { return concepts_[one] == Term::thing(); });
  Positions taken = always_;
  taken.push_back(static_cast<std::uint32_t>(position));
  Terms seeds{concepts_[position]};
  if (const auto gap = gap_of_.find(position); gap != gap_of_.end()) {
    for (const std::uint32_t other : by_gap_[gap->second]) {
      taken.push_back(other);
      seeds.push_back(concepts_[other]);
    }
  }
  const std::size_t most = concepts_.size() / tuning::premises_for_a_name;
  const Terms names = extend_signature(seeds, taken, most);
  for (const Term name : names) signature_.erase(name);
  sort_unique(taken);
  return names.size() <= most ? std::optional(std::move(taken)) : std::nullopt;
}

Terms Premises::around(std::size_t position, Concept instead) {
  Terms query;
  const auto take = [&](std::size_t one) {
    const Concept premise = one == position ? instead : concepts_[one];
    if (premise != Term::thing()) query.push_back(premise);
  };
  if (const auto few = index_ ? in_module_of(position) : std::nullopt) {
    for (const std::uint32_t one : *few) take(one);
  } else {
    for (std::size_t one = 0; one < concepts_.size(); ++one) take(one);
  }
  return query;
}

Terms Premises::denying(std::size_t position) {
  return around(position, negation(concepts_[position]));
}

}  // namespace surmise
