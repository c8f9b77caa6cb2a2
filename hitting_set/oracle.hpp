// The questions that the searches put to the reasoner.
#pragma once

#include "hitting_set/space.hpp"
#include "logic/term_map.hpp"

namespace surmise::hitting_set {

// The reasoner met counting that is beyond it, so the search cannot go on.
struct Undecided : std::exception {};

class Oracle {
 public:
  // `whole` has the ontology. Proofs are sought in the space's module, unless `use_module` is false.
  Oracle(const Space& space, Reasoner& whole, bool use_module, const Terms& observation,
         const Budget& budget);

  // Whether the facts prove the goal. For an inconsistent set the answer means nothing.
  bool proves(const Facts& facts, const Goal& goal);
  // After `proves` said no: the goal's pool, less facts that hold in the counter-model.
  Facts failing(const Facts& facts, const Goal& goal);

  // A minimal subset that is inconsistent or entails an observed axiom by itself, if there is one.
  std::optional<Facts> objection(const Facts& facts);
  // The same for the second fault alone, which is quicker.
  std::optional<Facts> irrelevance(const Facts& facts);

  // Those of the statements that follow from the ontology and the facts, which are consistent.
  Terms consequences(const Facts& facts, Terms statements);

  [[nodiscard]] const Space& space() const { return space_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] std::uint64_t calls() const { return calls_; }

 private:
  bool refuted(Reasoner& reasoner, const Facts& facts, Concept more);
  std::optional<Facts> conflict(Reasoner& reasoner, const Facts& facts, Concept more);
  Reasoner& prover() { return module_ ? *module_ : whole_; }

  const Space& space_;
  const Budget& budget_;
  Reasoner& whole_;
  std::optional<Reasoner> module_;
  Reasoner bare_;                 // has no axioms
  Terms denials_;                 // of the observed axioms
  std::vector<bool> is_related_;  // by fact: whether it can matter to an observed axiom without the ontology
  absl::flat_hash_map<Facts, std::optional<Facts>> irrelevances_;
  std::uint64_t calls_ = 0;
};

}  // namespace surmise::hitting_set
