// The rules of the saturation, read backwards: what gives an element an atom, whatever else it is.
#pragma once

#include "forget/backward/canonical_model.hpp"
#include "logic/table.hpp"

namespace surmise::backward {

// Of one atom, through any number of subsumptions.
struct Causes {
  [[nodiscard]] bool empty() const { return kept.empty() && rules.empty(); }

  Terms kept;                 // class expressions below it, the nearest first
  Concept any_kept;           // their disjunction
  std::vector<RuleId> rules;  // Conjunction, Disjoint, Disjunction and Universal rules
  Atoms disjuncts;            // of those Disjunction rules, the ones that are below the atom
};

Atoms disjuncts_of(const Rule& disjunction, const reason::saturation::Rulebook& rules);

class CauseIndex {
 public:
  // `type` is the counter-example's.
  CauseIndex(CanonicalModel& model, Concept type);

  // What lies below a kept expression is of no use for an element that the kept names describe in full: they
  // can say that it is in that expression, which is weaker.
  const Causes& of(Atom atom, bool stops_at_kept);

 private:
  class Walk;

  void enter(RuleId id, const absl::flat_hash_set<Atom>& own);
  void find_witnesses(RoleId role);

  CanonicalModel& model_;
  Table<RuleId> concluding_;  // by atom
  Table<Atom> existentials_;  // by role: the premises of the Existential rules

  // By atom: the existential restrictions whose successor alone yields it. It has those of the roles so far.
  absl::flat_hash_map<Atom, Atoms> witnesses_;
  std::vector<bool> has_witnesses_, has_witnesses_below_;  // by role

  absl::node_hash_map<std::pair<Atom, bool>, Causes> known_;
};

}  // namespace surmise::backward
