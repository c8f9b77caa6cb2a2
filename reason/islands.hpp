// The parts of the ABox that neither an assertion nor a premise links.
//
// Without nominals and the universal role among the class axioms, copies of a model side by side are a model,
// and each island may take its individuals from another copy. So an island that no premise speaks of has no
// bearing on them, and a denied edge between two islands can always be left out of the model.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

class Islands {
 public:
  using Gap = std::pair<Individual, Individual>;  // between two islands, each named by one of its members

  // All is one island unless the argument above holds, and each premise is made of assertions or speaks of
  // one element without nominals.
  Islands(const Terms& axioms, const Terms& premises, const Budget& budget);

  // Whether the axiom is an assertion on an island that no premise speaks of.
  bool is_remote(Axiom axiom);
  // Where the premise does nothing but deny an edge between two islands.
  std::optional<Gap> gap_of(Concept premise);

 private:
  Individual island_of(Individual member);
  void link(Term term);

  bool are_separate_;
  TermMap<Individual> parents_;  // a forest with a tree for each island; a root is not here
  TermSet spoken_of_;
};

}  // namespace surmise
