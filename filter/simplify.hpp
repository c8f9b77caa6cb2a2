// Redundancy inside an explanation: conjuncts that the others imply, and disjuncts that imply the others.
#pragma once

#include "filter/fixpoints.hpp"
#include "filter/ranking.hpp"

namespace surmise {

class Simplifier {
 public:
  // Of parts that make each other redundant, those of `subject` and those that `ranking` prefers stay.
  Simplifier(Prover& prover, const Ranking& ranking, Concept subject);

  // An explanation that is equivalent to this conjunction of statements, given the ontology. The effort over
  // all calls is bounded, by a count and not by the clock: past that, explanations stay as they are.
  Concept simplify(Concept explanation);
  [[nodiscard]] bool is_exhausted() const { return allowance_ <= 0; }

 private:
  // Each returns what is equivalent to `c` wherever `context` holds.
  Concept under(Concept c, const Terms& context);
  Concept junction(Concept c, const Terms& context);
  Concept restriction(Concept c, const Terms& context);
  Concept across_successors(Concept c, const Terms& context);
  Concept whole(Concept c, const Terms& context);
  Concept inclusion(Concept statement, const Terms& context);

  bool refutes(const Terms& concepts);

  Prover& prover_;
  const Ranking& ranking_;
  TermSet subject_;
  std::int64_t allowance_;
  absl::flat_hash_map<std::pair<Concept, Concept>, Concept> known_;
};

}  // namespace surmise
