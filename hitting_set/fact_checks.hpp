// What the searches ask about a set of facts: whether it proves a goal, and whether it is fit to be listed.
#pragma once

#include "hitting_set/space.hpp"
#include "reason/prover.hpp"

namespace surmise::hitting_set {

// The reasoner met counting that is beyond it, so the search cannot go on.
struct Undecided : std::exception {};

class FactChecks {
 public:
  // `whole` has the ontology. Proofs are sought in the space's module, unless `use_module` is false.
  FactChecks(const Space& space, Reasoner& whole, bool use_module, const Terms& observation,
             const Budget& budget);

  // Whether the facts prove the goal. For an inconsistent set the answer means nothing.
  bool proves(const Facts& facts, const Goal& goal);
  // If they do, those of them that the proof uses. This is quicker, and leaves no counter-model.
  std::optional<Facts> proof(const Facts& facts, const Goal& goal);
  // The same by the saturation alone, which may miss a proof.
  std::optional<Facts> plain_proof(const Facts& facts, const Goal& goal);
  // After `proves` said no: the goal's pool, less facts that hold in the counter-model.
  Facts failing(const Facts& facts, const Goal& goal);

  // A minimal subset that is inconsistent or entails an observed axiom by itself, if there is one.
  std::optional<Facts> objection(const Facts& facts);
  // The same for the second fault alone, which is quicker.
  std::optional<Facts> irrelevance(const Facts& facts);

  // Those of the statements that follow from the ontology and the facts, which are consistent.
  Terms consequences(const Facts& facts, Terms statements);

  [[nodiscard]] const Space& space() const { return space_; }
  [[nodiscard]] const Budget& budget() const { return whole_.budget(); }
  [[nodiscard]] std::uint64_t calls() const {
    return whole_.checks() + bare_.checks() + (in_module_ ? in_module_->checks() : 0);
  }

 private:
  [[nodiscard]] Terms query(const Facts& facts, Concept more) const;
  [[nodiscard]] Facts in_core(Prover& prover, Facts facts) const;
  bool refuted(Prover& prover, const Facts& facts, Concept more);
  std::optional<Facts> conflict(Prover& prover, const Facts& facts, Concept more);
  Prover& for_proofs() { return in_module_ ? *in_module_ : whole_; }

  const Space& space_;
  Reasoner without_axioms_;
  std::optional<Reasoner> module_;
  Prover whole_, bare_;
  std::optional<Prover> in_module_;
  Terms denials_;                 // of the observed axioms
  std::vector<bool> is_related_;  // by fact: whether it can matter to an observed axiom without the ontology
  absl::flat_hash_map<Facts, std::optional<Facts>> irrelevances_;
};

}  // namespace surmise::hitting_set
