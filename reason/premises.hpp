// Many concepts, each of which is to be checked in the light of the others.
//
// A model of the ⊥-module for some names becomes one of the whole ontology once all other names are empty.
// That also satisfies each premise that is local for the module's signature, such as `x Type not C` for a
// class outside it. So a check needs only the other premises, which are mostly few however many there are.
#pragma once

#include "reason/prover.hpp"

namespace surmise {

class Premises {
 public:
  // The concepts are in NNF, and are statements or speak of one element.
  Premises(Terms concepts, Prover& prover);

  // Some of the others. Whatever is said in the names of this one is satisfiable with those only if it is
  // with all.
  Terms bearing_on(std::size_t position);
  // Those, and the opposite of this one: unsatisfiable exactly if the others imply it.
  Terms denying(std::size_t position);

  void drop(std::size_t position) { concepts_[position] = Term::thing(); }
  // For a simpler form of the premise. From then on, `bearing_on` may leave out too much.
  void replace(std::size_t position, Concept simpler) { concepts_[position] = simpler; }

 private:
  using Positions = Watches::Positions;

  Terms extend_signature(const Terms& seeds, Positions& taken);

  Prover& prover_;
  Terms concepts_;
  Positions always_;  // those that bear on every check
  // The rest is unused while the premises are few.
  std::unique_ptr<ModuleIndex> index_;
  std::optional<Watches> watches_;
  TermSet signature_;  // between checks, that of the module which all of them need
};

}  // namespace surmise
