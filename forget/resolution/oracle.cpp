#include "forget/resolution/oracle.hpp"

#include <array>

namespace surmise {

bool Oracle::refutes(Concept first, Concept second) {
  constexpr std::uint64_t max_steps = 20000;
  if (first == Term::nothing() || second == Term::nothing()) return true;
  if (reasoner_ == nullptr) return false;
  if (const auto known = answers_.find(std::pair(first, second)); known != answers_.end())
    return known->second;
  const bool refuted = reasoner_->satisfiable(std::array{first, second}, budget_, max_steps) == Truth::False;
  return answers_[{first, second}] = refuted;
}

}  // namespace surmise
