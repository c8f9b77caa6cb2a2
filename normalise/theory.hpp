// The ontology as clauses for one forgetting signature, made on demand.
//
// An axiom becomes clauses only when saturation asks about a forgotten name in it. Axioms without a forgotten
// name never do: changing what the forgotten names mean cannot make them false.
#pragma once

#include <deque>

#include "calculus/clause.hpp"
#include "normalise/edges.hpp"

namespace surmise {

// Where one open literal occurs.
struct Occurrences {
  // The TBox clauses in which it is the only open literal, as the one clause `literal ∨ bound`.
  Concept bound = Term::thing();
  std::vector<const Formula*> general;                          // the other TBox clauses
  std::vector<std::pair<Individual, const Formula*>> asserted;  // ABox clauses, sorted by individual
  Terms definers;         // restrictions with it in a clause of their filler
  bool observed = false;  // in a clause given to `observe`

  [[nodiscard]] bool only_bound() const {
    return general.empty() && asserted.empty() && definers.empty() && !observed;
  }
  [[nodiscard]] bool none() const { return only_bound() && bound == Term::thing(); }
  [[nodiscard]] std::span<const std::pair<Individual, const Formula*>> asserted_of(
      Individual individual) const;
};

// The twin ∀r⁻.¬∀r.D of a universal restriction says that no predecessor may use it. It is how D̄ appears
// here.
inline bool is_twin(Term literal) {
  return literal.is(Kind::ObjectAllValuesFrom) && is_negative(literal[1]) && is_restriction(literal[1][0]);
}

class Theory {
 public:
  Theory(const Knowledge& knowledge, const Forgotten& forgotten, const Budget& budget,
         Terms assumed_edges = {});
  Theory(const Theory&) = delete;
  Theory& operator=(const Theory&) = delete;

  // Makes an expression from outside the ontology known. Precondition: nothing has been asked yet.
  void observe(Concept expression);

  // The clauses of an expression in NNF. Everything returned here stays in place while the theory lives.
  const std::vector<Formula>& clauses(Concept expression);
  const Occurrences& occurrences(Term literal);

  // The restrictions on exactly this role that have a forgotten name.
  const Terms& restrictions_on(Role role);

  // What a restriction demands of a successor. A transitive role passes its universal restrictions on.
  Concept filler(Term restriction);

  // The twins of a universal restriction: one for each kept role that stands in for its role.
  Terms twins(Term universal);

  [[nodiscard]] const Forgotten& forgotten() const { return forgotten_; }
  Roles& roles() { return roles_; }
  Edges& edges() { return edges_; }

 private:
  struct Entry : Occurrences {
    Terms bounds;
    bool complete = false;
  };

  std::vector<Formula> convert(Concept expression);
  std::vector<Formula> convert_disjunction(Concept expression);
  Term open_literal(Concept expression);
  void define(Term atom);
  void define_restriction(Term restriction);

  void load(Term name);
  void load_mentions(Term name);
  void load_axiom(Axiom axiom);
  void load_disjointness(Axiom axiom, Term name);
  void add(Formula formula, Individual about = {});
  void add_implication(Term atom, Concept consequence);

  const Knowledge& knowledge_;
  const Forgotten& forgotten_;
  const Budget& budget_;
  Roles roles_;
  Edges edges_;

  TermSet loaded_;  // names and axioms
  absl::flat_hash_set<std::pair<Axiom, Concept>> loaded_members_;
  TermSet defined_;
  std::deque<Formula> formulas_;
  absl::node_hash_map<Concept, std::vector<Formula>, TermHash> clauses_;
  absl::node_hash_map<Term, Entry, TermHash> occurrences_;
  absl::node_hash_map<Role, Terms, TermHash> restrictions_;
};

}  // namespace surmise
