// What the axioms state outright, indexed in both directions. Class expressions are in NNF.
//
// The domain of r stands above ∃r.⊤, its range above ∃r⁻.⊤, and the assertions about a above {a}.
#pragma once

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

class ToldIndex {
 public:
  // Takes logical axioms in a run-independent order, which all lists here then follow.
  ToldIndex(std::span<const Axiom> axioms, const Budget& budget);

  // The conjuncts of the right sides that have this left side, and the reverse.
  [[nodiscard]] std::span<const Concept> above(Concept type) const { return row(above_, type); }
  [[nodiscard]] std::span<const Concept> below(Concept type) const { return row(below_, type); }

  // The stated restrictions that plainly imply this one: ∃r.(A ⊓ B) and ≥2 r.A for ∃r.A.
  [[nodiscard]] std::span<const Concept> narrower(Concept some) const { return row(narrower_, some); }
  [[nodiscard]] std::span<const Concept> universals(Role role) const { return row(universals_, role); }

  // The complex left sides that have a conjunct which is this class, or restricts this property.
  [[nodiscard]] std::span<const Concept> conditions_on(Term name) const { return row(conditions_, name); }

  // The complex expressions that a class is equivalent to, as written.
  [[nodiscard]] std::span<const Concept> definitions(Concept name) const { return row(definitions_, name); }

  [[nodiscard]] Terms disjoint_from(Concept name) const;
  [[nodiscard]] bool has_parent(Concept name) const;

  // The class and the named classes at any distance from it, nearest first.
  [[nodiscard]] Terms ancestors(Concept name) const { return reach(above_, name, Kind::Class); }
  [[nodiscard]] Terms descendants(Concept name) const { return reach(below_, name, Kind::Class); }

  // Likewise for a property, inverses included.
  [[nodiscard]] Terms super_roles(Role role) const { return reach(super_roles_, role, std::nullopt); }
  [[nodiscard]] Terms sub_roles(Role role) const { return reach(sub_roles_, role, std::nullopt); }
  [[nodiscard]] bool is_transitive(Role role) const { return transitive_.contains(role); }
  [[nodiscard]] bool is_functional(Role role) const { return functional_.contains(role); }

  // Those that have something stated above them.
  [[nodiscard]] const Terms& classes() const { return classes_; }

 private:
  using Table = TermMap<Terms>;
  static std::span<const Term> row(const Table& table, Term key);
  static Terms reach(const Table& table, Term start, std::optional<Kind> through);

  void add(Axiom axiom);
  void add_inclusion(Concept sub, Concept super);
  void add_role_inclusion(Role sub, Role super);
  void note_left_side(Concept side);
  void note_right_side(Concept side);

  Table above_, below_, narrower_, universals_, conditions_, definitions_, disjointness_;
  Table super_roles_, sub_roles_;
  TermSet transitive_, functional_;
  Terms classes_;
};

// The property and the filler of ∃r.C or ≥n r.C.
struct Successor {
  Role role;
  Concept filler;
};
std::optional<Successor> successor_of(Concept restriction);

}  // namespace surmise
