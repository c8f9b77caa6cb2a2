#include "reason/premises.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "reason/tuning.hpp"

namespace surmise {

Premises::Premises(Terms concepts, Prover& prover) : prover_(prover), concepts_(std::move(concepts)) {
  if (concepts_.size() < tuning::premises_worth_modules) {
    for (std::uint32_t position = 0; position < concepts_.size(); ++position) always_.push_back(position);
    return;
  }
  Terms axioms;
  for (const Concept premise : concepts_) axioms.push_back(subclass_of(Term::thing(), premise));
  index_ = std::make_unique<ModuleIndex>(std::move(axioms), prover.budget());
  watches_.emplace(*index_);
  always_ = index_->global();
  const ModuleIndex& ontology = prover.reasoner().modules(prover.budget());
  Terms seeds;
  for (const std::uint32_t position : ontology.global()) seeds.push_back(ontology.axioms()[position]);
  for (const std::uint32_t position : always_) seeds.push_back(concepts_[position]);
  extend_signature(seeds, always_);
  sort_unique(always_);
}

// Extends it to that of the module for the seeds, and gives the new names. Adds the premises that are no
// longer local to `taken`.
Terms Premises::extend_signature(const Terms& seeds, Positions& taken) {
  const Terms& axioms = prover_.reasoner().modules(prover_.budget()).axioms();
  Watches& in_ontology = prover_.watches();
  Terms names;
  for (const Term seed : seeds) add_names(seed, signature_, names);
  for (std::size_t next = 0; next < names.size(); ++next) {
    prover_.budget().check();
    for (const std::uint32_t position : in_ontology.woken_by(names[next], signature_))
      add_names(axioms[position], signature_, names);
    for (const std::uint32_t position : watches_->woken_by(names[next], signature_)) {
      taken.push_back(position);
      add_names(concepts_[position], signature_, names);
    }
  }
  return names;
}

Terms Premises::bearing_on(std::size_t position) {
  std::erase_if(always_, [&](std::uint32_t one) { return concepts_[one] == Term::thing(); });
  Positions taken = always_;
  if (index_) {
    for (const Term name : extend_signature({concepts_[position]}, taken)) signature_.erase(name);
    sort_unique(taken);
  }
  Terms others;
  for (const std::uint32_t one : taken) {
    if (one != position && concepts_[one] != Term::thing()) others.push_back(concepts_[one]);
  }
  return others;
}

Terms Premises::denying(std::size_t position) {
  return joined(Terms{negation(concepts_[position])}, bearing_on(position));
}

}  // namespace surmise
