// Axioms and class expressions to rules.
//
// An expression on the right of an inclusion is *required*: its atom has rules that take it apart. One on the
// left is *sought*: rules derive its guard wherever it holds. That works for classes, nominals, Self,
// intersections, unions and existential restrictions. Whatever else stands on the left moves to the right as
// a disjunct.
#pragma once

#include "reason/saturation/paths.hpp"

namespace surmise::reason::saturation {

// Whether a guard can stand for the expression, which need not be in NNF.
bool can_be_sought(Concept expression);

class Normaliser {
 public:
  explicit Normaliser(Rulebook& rules) : rules_(rules), paths_(rules) {}

  // All logical axioms of the ontology, whose role box the rulebook has. It is sealed afterwards.
  void add_ontology(std::span<const Axiom> axioms, const Budget& budget);

  // From here on, a large expression may end in LimitReached. The budget must outlive this.
  void watch(const Budget& budget) { budget_ = &budget; }

  // On top of the ontology. Axioms about data, keys and rules are passed over.
  void add_axiom(Axiom axiom);
  void add_inclusion(Concept sub, Concept super, Term source);
  // atom ⊑ expression
  void require(Atom atom, Concept expression, Term source);

  // Of a class, a data restriction or an individual.
  Atom named(Term name);

 private:
  RoleId role(Role expression);
  void add_role_axiom(Axiom axiom);
  void add_edge(Axiom assertion);
  void add_disjoint(std::span<const Term> members, Term source);
  void add_rule(Atoms premises, Atom conclusion, Term source);
  void add_clause(Atoms premises, Concept expression, Term source);
  void add_for_all(Concept expression, Term source);
  void add_universal(Atom from, Role along, Atom to, AtomKind states, Term source);

  Atom required(Concept expression);
  void take_apart(Atom atom, Concept expression);
  void add_existential(Atom atom, Concept expression, std::uint32_t count, Role along, Concept filler);
  void add_at_most(Atom atom, Concept expression);
  void add_disjunction(Atom atom, const Terms& disjuncts, Term source);
  Atom equated(Individual individual);

  Atom sought(Concept expression);
  void add_premises(Concept expression, Atoms& premises);
  void build_up(Atom guard, Concept expression);
  Atom sought_loop(Role along);
  void add_loop_through(Atom nominal, RoleId along);

  Rulebook& rules_;
  Paths paths_;
  const Budget* budget_ = nullptr;
  std::vector<std::pair<RuleId, Concept>> existentials_;      // of the ontology; their guards may come later
  std::vector<std::pair<std::uint32_t, Concept>> disjuncts_;  // likewise, by their place in a list
};

}  // namespace surmise::reason::saturation
