// Consistency and entailment for a whole OWL 2 ontology, with Unknown where something left out could matter.
#pragma once

#include <optional>
#include <vector>

#include "reason/reasoner.hpp"
#include "reason/violations.hpp"

namespace surmise {

enum class Verdict : std::uint8_t { Consistent, Inconsistent, Entailed, NotEntailed, Unknown };

struct CheckedClaim {
  Terms axioms;  // one, or those that share anonymous individuals
  Truth entailed = Truth::Unknown;
  std::optional<Terms> why;
};

struct Verdicts {
  Verdict verdict = Verdict::Unknown;
  bool inconsistent = false;  // with a conclusion the verdict is then Entailed
  std::optional<Terms> why;   // of the inconsistency
  std::vector<CheckedClaim> claims;
  std::vector<Violation> violations;  // for the caller to fill in
  Terms left_out;                     // the reasoner could not use these in full
  Terms opaque;                       // it used these with their data restrictions as opaque classes
  Terms may_matter;                   // those of both kinds that stand in the way of an answer
};

// Without a conclusion, checks consistency. `explain` asks for the justifications.
Verdicts check(std::span<const Axiom> axioms, const std::optional<Terms>& conclusion, bool explain,
               const Budget& budget);

}  // namespace surmise
