// Absorption: class inclusions as rules that fire on atoms, so that few disjunctions are left to choose from.
//
// A condition such as B ⊓ ∃r.C gets a helper atom Q, and Horn rules that derive Q wherever the condition
// holds: C → ∀r⁻.Q' and B ∧ Q' → Q. An atom is then true in a model exactly where it has been derived.
#pragma once

#include "reason/tableau/concept_table.hpp"

namespace surmise::reason::tableau {

// Wherever the atom holds, so does the consequence.
struct Trigger {
  Code atom, consequence;
};

class Rules {
 public:
  struct Link {
    std::uint32_t item, next;  // a list ends at 0
  };
  // The lists of what an atom takes part in.
  struct Uses {
    std::uint32_t told = 0;  // superclasses that are not compiled yet
    std::uint32_t consequences = 0;
    std::uint32_t pairs = 0;
    std::uint32_t pair_count = 0;
    std::uint32_t groups = 0;
  };
  struct Pair {
    Code first, second, consequence;
  };

  Rules() { links_.add({}); }

  ConceptTable concepts;

  void seal();

  // Once a rule has been applied, these may add only what follows anyway.
  void add_everywhere(Code code);
  void add_consequence(Code atom, Code consequence);
  void add_told(Code atom, Concept super);  // compiled when the atom is first met
  void add_disjoint(std::span<const Code> members);

  Uses uses(Code atom) {
    if (atom / 2 >= uses_.size()) return {};
    if (uses_[atom / 2].told != 0) compile_told(atom);
    return uses_[atom / 2];
  }
  [[nodiscard]] Link link(std::uint32_t index) const { return links_[index]; }
  [[nodiscard]] Pair pair(std::uint32_t index) const { return pairs_[index]; }
  // Whether a group of disjoint atoms has a member that is no nominal.
  [[nodiscard]] bool has_class(Code group) const { return !individual_groups_.contains(group); }
  // What two atoms imply together; `top` if nothing.
  [[nodiscard]] Code consequence(Code first, Code second) const;

  // Triggers that together say that the code holds everywhere. They need no helper atom, so a query can
  // switch them on and off. The reference lasts until the next call.
  const std::vector<Trigger>& triggers(Code code);

 private:
  // An atom that is derived wherever a condition holds. If `exact`, it means no more than the condition.
  struct Guard {
    Code atom;
    bool exact;
  };
  enum class Rank : std::uint8_t { None, Edge, FarAtom, Atom, FarNominal, Nominal };

  void push(Code atom, std::uint32_t Uses::*list, std::uint32_t item);
  void compile_told(Code atom);
  void add_clause(const Codes& disjuncts);
  void add_pair(Code first, Code second, Code consequence);
  void add_rule(Codes premises, Code consequence);
  bool guardable(Code condition);
  Guard guard(Code condition);
  Guard guard_junction(Code condition);
  Guard guard_restriction(Code condition);
  Rank rank(Code code);
  void split(Code code, Code otherwise, std::vector<Trigger>& out);

  Paged<Uses> uses_;
  Paged<Link> links_;
  Paged<Concept> told_;
  Paged<Pair> pairs_;
  SharedMap<std::pair<Code, Code>, std::uint32_t> pair_ids_;
  absl::flat_hash_set<Code> individual_groups_;
  absl::flat_hash_map<Code, bool> guardable_;
  absl::flat_hash_map<Code, Guard> guards_;
  absl::flat_hash_map<Code, Rank> ranks_;
  absl::flat_hash_map<Code, std::vector<Trigger>> triggers_;
};

}  // namespace surmise::reason::tableau
