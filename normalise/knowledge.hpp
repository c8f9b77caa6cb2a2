// The axioms that forgetting uses, indexed by name. It is built once for an ontology, and no question changes
// it.
#pragma once

#include <memory>

#include "logic/budget.hpp"
#include "logic/table.hpp"
#include "logic/term.hpp"

namespace surmise {

class Chains;

class Knowledge {
 public:
  // Takes logical axioms in a run-independent order, and passes over those that forgetting cannot use.
  Knowledge(std::span<const Axiom> axioms, const Budget& budget);

  // How many axioms it was given.
  [[nodiscard]] std::size_t size() const { return size_; }

  // The class inclusions and class assertions that use a class or property.
  [[nodiscard]] std::span<const Axiom> mentioning(Term name) const { return mentions_[name.id()]; }

  // The positive property assertions on a property or an individual.
  [[nodiscard]] std::span<const Axiom> edges_of(Term name) const { return edges_[name.id()]; }

  // Subproperties, equivalent and inverse properties, and transitivity.
  [[nodiscard]] const Terms& role_axioms() const { return role_axioms_; }
  // Chains, and symmetric and functional properties.
  [[nodiscard]] const Terms& path_axioms() const { return path_axioms_; }
  // Null if there are none.
  [[nodiscard]] const Chains* chains() const { return chains_.get(); }

  // The inverses that the axioms use, and the named individuals. Both are sorted.
  [[nodiscard]] const Terms& inverses() const { return inverses_; }
  [[nodiscard]] const Terms& individuals() const { return individuals_; }

 private:
  void index(const Terms& axioms, const Budget& budget);

  std::size_t size_;
  Table<Axiom> mentions_, edges_;  // by the id of the name
  Terms role_axioms_, path_axioms_, inverses_, individuals_;
  std::shared_ptr<const Chains> chains_;
};

// Adds the inverse properties in the term to the list.
void add_inverses(Term term, Terms& inverses);

}  // namespace surmise
