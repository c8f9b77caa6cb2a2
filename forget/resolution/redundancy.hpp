// What the reasoner can spare a context. Its tries only serve to save work, so "not proved" is always safe.
#pragma once

#include "forget/resolution/context_key.hpp"
#include "forget/resolution/support_set.hpp"
#include "reason/prover.hpp"

namespace surmise {

// Whether the ontology is known to make the two disjoint. They are in NNF, without free variables. There is
// no prover where the ontology itself is what is forgotten in.
bool are_disjoint(Prover* prover, Concept first, Concept second);

// `nnf` and `negation`. Clauses and keys share most of their parts, so the results are kept.
class NormalForms {
 public:
  Concept of(Concept expression) { return with_sign(expression, true); }
  Concept negation_of(Concept expression) { return with_sign(expression, false); }

 private:
  Concept with_sign(Concept expression, bool positive);

  absl::flat_hash_map<std::pair<Concept, bool>, Concept> known_;
};

class Redundancy {
 public:
  Redundancy(const ContextKey& key, SupportSet& support, Prover* prover, NormalForms& normal_forms);

  [[nodiscard]] bool has_prover() const { return prover_ != nullptr; }
  // Whether the key is known to have no instance, and likewise the definer of a restriction.
  bool refutes_key();
  bool refutes(const Restriction& restriction);
  // Whether `rest ∨ universal(at)` is known to follow.
  bool proves(const Clause& rest, Term universal, Individual at);

  // These two add what the reasoner finds to the support, so that nothing is lost. They return false if the
  // clause is done with.
  bool prune_kept_literals(Clause& clause);
  bool decide_open_literals(const Clause& clause);

 private:
  [[nodiscard]] Concept assumable(Marks marks) const;
  Concept both(Concept support, Concept given);

  const ContextKey& key_;
  SupportSet& support_;
  Prover* prover_;
  NormalForms& normal_forms_;
  Concept key_type_;
  absl::flat_hash_set<Literal> tried_;  // the atoms that the reasoner has been asked about
};

}  // namespace surmise
