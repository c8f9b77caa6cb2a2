// Finds the axioms that stop being ⊥-local as a signature grows, without a look at all that mention a name.
//
// An axiom is watched by a few names without which it is local, as a clause is by two literals. When one of
// them enters the signature, the axiom is either no longer local or moves on to others. So names that are in
// many signatures soon watch little, and nothing is to be restored when the signature shrinks.
#pragma once

#include "reason/module.hpp"

namespace surmise {

class Watches {
 public:
  using Positions = std::vector<std::uint32_t>;  // in the index

  // The index is for ⊥-locality, and must outlive this.
  explicit Watches(const ModuleIndex& index) : index_(index) {}

  // Axioms that are not local for `signature`, which `name` has entered. Once all of its names have been
  // given here, so has each such axiom, unless it is in every module.
  const Positions& woken_by(Term name, const TermSet& signature);

 private:
  Positions& watched_by(Term name);

  const ModuleIndex& index_;
  TermMap<Positions> watched_;  // a name that is not here watches all that mention it
};

}  // namespace surmise
