#include "filter/incoherence.hpp"

#include "filter/tuning.hpp"
#include "logic/concepts.hpp"

namespace surmise {

EmptiedClasses Incoherence::search(Concept statement) {
  // Past `tuning::steps_for_incoherence` there are still steps enough for the classes that an explanation
  // names itself.
  const std::uint64_t max_steps = spent_ < tuning::steps_for_incoherence ? 100'000 : 2'000;
  const std::uint64_t before = reasoner_.steps();
  EmptiedClasses found =
      coherence_.emptied_by(statement, reasoner_, budget_, tuning::emptied_classes_named, max_steps);
  spent_ += reasoner_.steps() - before;
  return found;
}

Terms Incoherence::emptied_by(Concept statement) {
  EmptiedClasses found = search(statement);
  was_cut_short_ |= !found.complete && found.classes.empty();
  return std::move(found.classes);
}

void Incoherence::mark_each(std::vector<Candidate>& candidates) {
  for (Candidate& candidate : candidates) candidate.emptied = emptied_by(candidate.statement);
}

void Incoherence::mark_combinations(std::vector<Candidate>& explanations) {
  Terms parts;
  for (const Candidate& explanation : explanations) {
    if (explanation.emptied.empty()) parts.push_back(explanation.statement);
  }
  // If all of them together are harmless, so is each.
  const Concept together = conjunction(parts);
  if (parts.size() > 1 && reasoner_.satisfiable({&together, 1}, budget_, tuning::usual_try) != Truth::False) {
    const EmptiedClasses found = search(together);
    if (found.complete && found.classes.empty()) return;
  }
  for (Candidate& explanation : explanations) {
    if (explanation.emptied.empty()) explanation.emptied = emptied_by(explanation.statement);
  }
}

}  // namespace surmise
