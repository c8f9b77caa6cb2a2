// Which assertions and axioms can take part in proving a goal.
//
// In a minimal unsatisfiable set of clauses, any two are joined by an alternating path: one that steps from a
// literal to its complement, and leaves each clause by another literal than it came in by (Plaisted and
// Yahya, "A relevance restriction strategy for automated deduction"). A consistent explanation is refuted
// only with the negated goal, so all that matters lies on a path from there. The paths here ignore the
// arguments of literals, which finds too much and never too little. In a Horn ontology they reach no negated
// assertion.
#pragma once

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise::hitting_set {

struct Reach {
  bool all_names = false;        // equality carries the paths to any class or property
  bool all_individuals = false;  // otherwise only those linked to the goal's by the assertions among `axioms`
  TermSet asserted;              // the classes and properties whose assertions can help
  TermSet denied;                // likewise for negated assertions
  Terms axioms;
};

class RelevanceGraph {
 public:
  // The axioms must outlive this.
  RelevanceGraph(std::span<const Axiom> axioms, const Budget& budget);

  // Of an assertion.
  Reach reach(Axiom goal);

 private:
  using Literal = std::uint32_t;  // twice the number of a predicate, plus one if negative
  struct Clause {
    std::vector<Literal> literals;
    Axiom source;        // none for the definition of a subexpression
    bool jumps = false;  // between individuals that no property links
  };
  struct Occurrence {
    std::uint32_t clause;
    std::uint32_t position;
  };

  Literal predicate(Term term);
  Literal role(Role expression, bool positive);
  Literal literal(Concept expression);
  void define(Literal name, Concept expression);
  void define_restriction(Literal unless, Concept expression);
  void add_axiom(Axiom axiom);
  void add_role_axiom(Axiom axiom);
  void add(Clause clause);
  Literal complement_of(Axiom assertion);

  std::span<const Axiom> axioms_;
  const Budget& budget_;
  Terms predicates_;
  TermMap<Literal> numbers_;
  std::vector<Clause> clauses_;
  std::vector<std::vector<Occurrence>> occurrences_;  // by literal
  bool opaque_ = false;                               // some construct has no clauses here
};

}  // namespace surmise::hitting_set
