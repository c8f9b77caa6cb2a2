// Many concepts, each of which is to be denied in the light of the others.
//
// A model of the ⊥-module for some names becomes one of the whole ontology once all other names are empty.
// That also satisfies each premise that is local for the module's signature, such as `x Type not C` for a
// class outside it. So a check needs only the other premises, which are mostly few however many there are.
// Where that leaves many in every check, such as `x Type C`, the names that they need are made full instead.
#pragma once

#include "reason/prover.hpp"
#include "reason/watches.hpp"

namespace surmise {

class Premises {
 public:
  // All are in NNF, and are statements or speak of one element. The context is never denied.
  Premises(const Terms& concepts, const Terms& context, Prover& prover);

  // Some of the others and of the context. The opposite of this one is satisfiable with those only if it is
  // with all.
  Terms bearing_on(std::size_t position) { return around(position, Term::thing()); }
  // Those, with the opposite of this one in its place: unsatisfiable exactly if the others imply it.
  Terms denying(std::size_t position);

  void drop(std::size_t position) { concepts_[position] = Term::thing(); }
  // For a simpler form of the premise. From then on, `bearing_on` may leave out too much.
  void replace(std::size_t position, Concept simpler) { concepts_[position] = simpler; }

 private:
  using Positions = Watches::Positions;

  Terms around(std::size_t position, Concept instead);
  void find_common_module(const TermSet& full, const std::vector<bool>& remote);
  Terms extend_signature(const Terms& seeds, Positions& taken, std::size_t most);
  std::optional<Positions> in_module_of(std::size_t position);

  Prover& prover_;
  Terms concepts_;
  // The rest is unused while the premises are few.
  Positions always_;  // those that bear on every check
  const ModuleIndex* ontology_ = nullptr;
  std::unique_ptr<ModuleIndex> index_;
  std::optional<Watches> in_ontology_, in_premises_;
  TermSet signature_;  // between checks, that of the module which all of them need
  // Denied edges between islands (reason/islands.hpp) bear only on those between the same two.
  std::vector<Positions> by_gap_;
  absl::flat_hash_map<std::uint32_t, std::size_t> gap_of_;
};

}  // namespace surmise
