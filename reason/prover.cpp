#include "reason/prover.hpp"

#include "reason/tuning.hpp"

namespace surmise {

std::uint64_t Prover::used() const {
  return reasoner_.steps() + tries_ * tuning::steps_to_start_a_try;
}

Truth Prover::ask(Check check, const Terms& concepts, std::uint64_t max_steps) {
  budget_.check();
  ++checks_;
  if (max_steps != 0) ++tries_;
  if (max_steps != 0 && is_exhausted()) {
    was_cut_short_ = true;
    return Truth::Unknown;
  }
  const Truth truth = (reasoner_.*check)(concepts, budget_, max_steps);
  has_given_up_ |= truth == Truth::Unknown && max_steps == 0;
  return truth;
}

Truth Prover::satisfiable(const Terms& concepts, std::uint64_t max_steps) {
  return ask(&Reasoner::satisfiable, concepts, max_steps);
}

Truth Prover::find_model(const Terms& concepts, std::uint64_t max_steps) {
  return ask(&Reasoner::find_model, concepts, max_steps);
}

bool Prover::excludes(Concept first, Concept second, std::uint64_t max_steps) {
  if (const auto known = exclusions_.find(std::pair(first, second)); known != exclusions_.end())
    return known->second;
  const bool is_refuted = refutes({first, second}, max_steps);
  return exclusions_[{first, second}] = is_refuted;
}

}  // namespace surmise
