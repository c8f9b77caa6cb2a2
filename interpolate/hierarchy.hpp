// What is left of the hierarchy around forgotten properties, and of the assertions on them.
#pragma once

#include "calculus/roles.hpp"

namespace surmise {

// What the axioms say of single edges, as SubObjectPropertyOf axioms between different roles.
Terms hierarchy_of(std::span<const Axiom> axioms);

// The role whose edges the axiom allows only one of at each element, else no term.
Role functional_role(Axiom axiom);

// The subproperties, functional properties and property assertions over kept properties that follow through
// forgotten ones. `roles` has the hierarchy of the axioms.
Terms kept_hierarchy(std::span<const Axiom> axioms, Roles& roles, const Forgotten& forgotten);

// A forgotten property that is equivalent to another, or to its inverse, is just a second name for it.
class Synonyms {
 public:
  Synonyms(std::span<const Axiom> axioms, const Forgotten& forgotten);

  // The axiom with one name for each such group, a kept one if there is any. No term if that would change
  // its meaning.
  [[nodiscard]] Axiom unified(Axiom axiom) const;

 private:
  [[nodiscard]] Term renamed(Term term) const;

  TermMap<Role> names_;
};

}  // namespace surmise
