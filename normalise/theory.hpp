// The ontology as clauses for one forgetting signature, made on demand.
//
// An axiom becomes clauses only when saturation asks about a forgotten name in it. Axioms without a forgotten
// name never do: changing what the forgotten names mean cannot make them false.
#pragma once

#include <deque>

#include "calculus/background.hpp"
#include "normalise/edges.hpp"

namespace surmise {

namespace reason {
struct Automaton;
}

class Theory final : public Background {
 public:
  Theory(const Knowledge& knowledge, const Forgotten& forgotten, const Budget& budget,
         Terms assumed_edges = {});
  Theory(const Theory&) = delete;
  Theory& operator=(const Theory&) = delete;

  // These two come before all questions, in this order.

  // Lets chains, inverses and functional properties take part. `observed` may have further inverses.
  void follow_paths(Concept observed);
  // Makes an expression from outside the ontology known.
  void observe(Concept expression);

  const std::vector<Formula>& clauses(Concept expression) override;
  const Occurrences& occurrences(Term literal) override;
  const Terms& restrictions_on(Role role) override;
  Concept filler(Term restriction) override;
  Terms twins(Term universal) override;
  Terms targets(Individual source, Role role) override { return edges_.targets(source, role); }
  [[nodiscard]] const Forgotten& forgotten() const override { return forgotten_; }
  Roles& roles() override { return roles_; }

  Edges& edges() { return edges_; }
  // Whether `follow_paths` has made a difference.
  [[nodiscard]] bool has_used_paths() const { return has_used_paths_; }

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
  void pass_on(Term universal);
  void follow_chains(Term universal, const reason::Automaton& automaton);

  void load(Term name);
  void load_mentions(Term name);
  void load_axiom(Axiom axiom);
  void load_range_of_chains(Axiom range);
  void load_disjointness(Axiom axiom, Term name);
  void add(Formula formula, Individual about = {});
  void add_implication(Term atom, Concept consequence);

  const Knowledge& knowledge_;
  Forgotten forgotten_;  // with the states of automata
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
  TermMap<std::size_t> twinned_;  // by role: how many restrictions on its inverse have been looked at

  const Chains* chains_ = nullptr;
  bool has_used_paths_ = false;
  TermSet states_;
  TermSet ranges_;            // universal restrictions that need no automaton
  TermMap<Concept> fillers_;  // of the universal restrictions that have an automaton
};

}  // namespace surmise
