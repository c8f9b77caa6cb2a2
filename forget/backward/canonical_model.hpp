// What the Horn part of the ontology makes of a counter-example, as the reasoner's saturation has it, and
// which of its atoms and roles the kept names can say.
#pragma once

#include <absl/container/node_hash_map.h>

#include "forget/forgetting.hpp"
#include "reason/saturation/saturation.hpp"

namespace surmise::backward {

using reason::inverted;
using reason::RoleId;
using reason::RoleIds;
using reason::saturation::Atom;
using reason::saturation::AtomKind;
using reason::saturation::Atoms;
using reason::saturation::ContextId;
using reason::saturation::Link;
using reason::saturation::Rule;
using reason::saturation::RuleId;

class CanonicalModel {
 public:
  CanonicalModel(const Counterexample& counterexample, const Setting& setting);

  [[nodiscard]] const reason::saturation::Rulebook& rules() const { return saturation_.rules(); }
  // The atom that has the counter-example's type.
  [[nodiscard]] Atom type() const { return type_; }
  // An atom that nothing has. It stands for a clash with something that the counter-example denies.
  [[nodiscard]] Atom own_clash() const { return own_clash_; }

  [[nodiscard]] ContextId root() const { return root_; }

  // These saturate what they give, which ends all references to contexts.
  ContextId context(Atom atom);
  ContextId context(Atoms key);
  void saturate(std::span<const Atom> atoms);

  const reason::saturation::Context& operator[](ContextId id) const { return saturation_.graph()[id]; }
  // Of an atom that has been saturated.
  [[nodiscard]] ContextId find(Atom atom) const { return saturation_.graph().find(atom); }

  // The class expression of the atom in NNF, if it has one over the kept names. An individual has none.
  Concept kept(Atom atom);
  // The named individual that all instances of the context are, if any.
  [[nodiscard]] Individual individual(ContextId id) const;
  // The named individuals that have the atom. There are none unless the counter-example is one, or the atom.
  const Terms& individuals_with(Atom atom);

  // The greatest kept roles below the role, followed by lesser ones with a range of their own; and the least
  // above it. An inverse counts only where it stands in for a forgotten property.
  const RoleIds& kept_below(RoleId role) { return kept_neighbours(role, false); }
  const RoleIds& kept_above(RoleId role) { return kept_neighbours(role, true); }
  [[nodiscard]] Role name_of(RoleId role) const;

  [[nodiscard]] const Forgotten& forgotten() const { return forgotten_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }

 private:
  const RoleIds& kept_neighbours(RoleId role, bool above);
  [[nodiscard]] bool is_kept(RoleId role) const;
  [[nodiscard]] bool adds_a_range(RoleId sub, RoleId super) const;

  const Forgotten& forgotten_;
  const Budget& budget_;
  reason::saturation::Saturation saturation_;
  Atom type_ = 0, subject_ = 0, own_clash_ = 0;
  ContextId root_ = 0;
  std::vector<std::optional<Concept>> kept_;  // by atom
  absl::node_hash_map<Atom, Terms> individuals_;
  absl::node_hash_map<std::pair<RoleId, bool>, RoleIds> neighbours_;
};

}  // namespace surmise::backward
