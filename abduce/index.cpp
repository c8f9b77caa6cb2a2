#include "abduce/index.hpp"

#include "logic/scan.hpp"
#include "normalise/fragment.hpp"
#include "reason/tuning.hpp"

namespace surmise {

AbductionIndex::Usable::Usable(Terms all, Logic logic, const Budget& budget) {
  const Use most = logic == Logic::Alc ? Use::Alc : Use::None;
  sort_unique(all);
  scan(all, budget, [&](Axiom axiom) {
    const Use use = use_of(axiom);
    if (use > most) return scope.unused.push_back(axiom);
    axioms.push_back(axiom);
    scope.opaque_data = scope.opaque_data || (use == Use::InPart && axiom.has(HasData));
    if (use == Use::InPart) scope.in_part.push_back(axiom);
    if (use == Use::None) scope.checking_only.push_back(axiom);
  });
  scope.forgetting = axioms.size() - scope.in_part.size() - scope.checking_only.size();
}

const AbductionIndex::Usable& AbductionIndex::usable(const Budget& budget) const {
  return usable_.get([&] { return Usable(given_, logic_, budget); });
}

const Knowledge& AbductionIndex::knowledge(const Budget& budget) const {
  return knowledge_.get([&] { return Knowledge(usable(budget).axioms, budget); });
}

const CoherenceIndex& AbductionIndex::coherence(const Budget& budget) const {
  return coherence_.get([&] { return CoherenceIndex(usable(budget).axioms); });
}

Reasoner AbductionIndex::reasoner(const Question& question, const Budget& budget) const {
  const auto& [axioms, scope] = usable(budget);
  // Forgetting cannot do without a verdict on what it uses itself, so giving up would gain nothing there.
  const std::uint64_t patience =
      question.patience.value_or(scope.forgetting < axioms.size() ? tuning::usual_patience : 0);
  const std::lock_guard lock(mutex_);
  if (!reasoner_ || patience != patience_) {
    const TermScope::Use use(scope_);
    reasoner_.reset();
    Reasoner fresh(axioms, {patience, question.threads}, budget);
    fresh.satisfiable({}, budget);
    reasoner_ = std::move(fresh);
    patience_ = patience;
  }
  Reasoner fork = reasoner_->fork();
  fork.set_patience(patience);
  return fork;
}

}  // namespace surmise
