// Finds the axioms that stop being local as a signature grows, without a look at all that mention a name.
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
  using Known = absl::flat_hash_set<std::uint32_t>;

  // The index is for ⊥-locality, and must outlive this. `full` is as for `is_local`. The axioms that are
  // `ignored`, by position, are never given.
  Watches(const ModuleIndex& index, TermSet full, std::vector<bool> ignored)
      : index_(index), full_(std::move(full)), ignored_(std::move(ignored)) {}

  // The axioms that are local for no signature, in order.
  [[nodiscard]] Positions global() const;

  // Axioms that are not local for `signature`, which `name` has entered. Once all of its names have been
  // given here, so has each such axiom that is not global. Names leave in the reverse order of entering.
  // Those in `known` are left out, and the rest are added to it.
  Positions woken_by(Term name, const TermSet& signature, Known& known);

 private:
  Positions& watched_by(Term name);
  bool is_woken(Axiom wide, Term name, const TermSet& signature);

  const ModuleIndex& index_;
  TermSet full_;
  std::vector<bool> ignored_;
  TermMap<Positions> watched_;  // a name that is not here watches all that mention it
  // For a wide disjointness of names that are empty by default, the one that entered first. No term for
  // other wide axioms.
  TermMap<Term> first_members_;
};

}  // namespace surmise
