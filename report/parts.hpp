// A long class expression that explanations repeat is printed once, under a name.
#pragma once

#include "logic/term_map.hpp"

namespace surmise {

class RepeatedParts {
 public:
  // Without `may_have_individuals`, a part with one stays where it is.
  RepeatedParts(std::span<const Axiom> axioms, bool may_have_individuals);

  // One of those axioms, with a variable in the place of each such part.
  Axiom shortened(Axiom axiom);

  // The variables so far, each with its part. A part has only earlier variables.
  [[nodiscard]] const std::vector<std::pair<Term, Concept>>& definitions() const { return definitions_; }

 private:
  void count(Term term);
  [[nodiscard]] bool is_worth_a_name(Term term, std::uint32_t size) const;

  bool may_have_individuals_;
  TermMap<std::uint64_t> uses_;
  TermMap<Term> shortened_;
  std::vector<std::pair<Term, Concept>> definitions_;
};

}  // namespace surmise
