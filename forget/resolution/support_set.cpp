#include "forget/resolution/support_set.hpp"

#include <map>

#include "forget/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {

void SupportSet::add(Clause clause, Origin origin) {
  meter_.count_inference();
  std::vector<StepId> premises;
  if (derivation_ != nullptr) premises = {clause.step, origin.partner};
  if (is_refuted_ || !strengthen(clause, premises) || index_.subsumes(clause)) return;
  if (derivation_ != nullptr)
    clause.step = derivation_->add(clause, space_, definer_, origin.rule, std::move(premises));
  if (clause.open.empty()) return finish(clause);
  note_unit(clause);
  agenda_.push(std::move(clause));
}

void SupportSet::refute() {
  Clause empty{.marks = Annotation};
  restate(empty, Rule::Reasoner);
  is_refuted_ = true;
}

void SupportSet::restate(Clause& clause, Rule rule) {
  if (derivation_ != nullptr) clause.step = derivation_->add(clause, space_, definer_, rule, {clause.step});
}

// Applies the unit clauses. False if the clause says nothing new.
bool SupportSet::strengthen(Clause& clause, std::vector<StepId>& premises) const {
  if (clause.is_tautology()) return false;
  for (std::size_t i = clause.open.size(); i-- > 0;) {
    const Literal literal = clause.open[i];
    if (unit(literal) != nullptr) return false;
    if (const Clause* denial = unit(opposite(literal))) {
      clause.remove(literal);
      clause.marks |= denial->marks;
      if (derivation_ != nullptr) premises.push_back(denial->step);
    }
  }
  return true;
}

void SupportSet::finish(const Clause& clause) {
  is_refuted_ = clause.empty();
  if (is_refuted_) return;
  if (clause.kept.size() > 1) return index_.add_finished(clause);
  const Terms parts = conjuncts(clause.kept.front());
  for (const Concept part : parts) {
    Clause single{.marks = clause.marks, .step = clause.step};
    single.add_kept(part);
    if (index_.subsumes(single)) continue;
    if (parts.size() > 1) restate(single, Rule::Splitting);
    index_.add_finished(std::move(single));
  }
}

std::vector<Clause> SupportSet::take_next(const std::function<bool(Clause&)>& is_needed) {
  std::vector<Clause> variants;
  for (Clause& clause : agenda_.pop_variants()) {
    meter_.count_comparisons(index_.candidates(clause));
    if (index_.subsumes(clause) || !is_needed(clause)) continue;
    if (clause.kept.empty()) variants.clear();
    index_.add_subsumer(clause);
    variants.push_back(std::move(clause));
  }
  if (variants.size() > 1 && ++times_bundled_[variants.front().open] <= tuning::max_times_bundled) {
    std::map<Terms, std::vector<Clause>> groups;
    for (Clause& clause : variants) groups[apart_ ? apart_(clause) : Terms()].push_back(std::move(clause));
    variants.clear();
    for (const auto& [literals, group] : groups) variants.push_back(bundled(group));
  }
  std::erase_if(variants, [](const Clause& clause) { return clause.is_tautology(); });
  return variants;
}

Clause SupportSet::bundled(const std::vector<Clause>& variants) {
  Clause joint = bundle(variants);
  if (derivation_ != nullptr && variants.size() > 1) {
    std::vector<StepId> premises;
    ranges::transform(variants, ranges::back_inserter(premises), &Clause::step);
    joint.step = derivation_->add(joint, space_, definer_, Rule::Bundling, std::move(premises));
  }
  return joint;
}

void SupportSet::activate(const Clause& clause) {
  note_unit(clause);
  index_.add_partner(clause);
}

void SupportSet::note_unit(const Clause& clause) {
  if (clause.is_unit()) units_.emplace(clause.selected(), clause);
}

const Clause* SupportSet::unit(Literal literal) const {
  const auto found = units_.find(literal);
  return found == units_.end() ? nullptr : &found->second;
}

void SupportSet::clear() {
  index_ = {};
  agenda_ = {};
  space_ = ClauseSpace();
  times_bundled_ = {};
  units_ = {};
}

}  // namespace surmise
