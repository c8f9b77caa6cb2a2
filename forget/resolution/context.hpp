// One context: the consequences over the kept names of a class expression, given the ontology.
//
// The expression's clauses are the set of support and the ontology's are the background. A support clause
// takes part in inferences only on its greatest open literal, a background clause on any. That is complete.
// Take a model of the ontology in which the finished clauses hold of some element, go through the atoms in
// ascending order, and change one only where a support clause forces it. A clause that ended up false would
// have a smaller false resolvent. So the forgotten names can be rearranged until the expression holds there
// too.
//
// A role restriction that is selected opens a context for its filler. That context records the literals it
// would have resolved with, its `wants`, and only a restriction whose filler has one is combined with it.
#pragma once

#include "calculus/agenda.hpp"
#include "calculus/clause_index.hpp"
#include "calculus/clause_space.hpp"
#include "normalise/theory.hpp"

namespace surmise {

class Saturation;

// What a context is about.
enum class Element : std::uint8_t {
  Fresh,     // a new element: nothing points to it but its parent, and its successors are new too
  Any,       // an element that may be an individual, since an explanation may assert an edge to it
  Case,      // one such individual, for what follows only through its own edges
  Observed,  // the individual that the observation is about
};

struct ContextKey {
  Element element = Element::Fresh;
  Concept support;
  Concept given = Term::thing();  // holds of the element already: more background
  Individual home;                // for Case and Observed
};

class Context {
 public:
  Context(Saturation& saturation, const ContextKey& key, Term variable);

  // Starts from the support that the key names.
  void assume_key();
  // Puts the clauses of an expression at an element into the set of support.
  void assume(Concept expression, Individual at, bool annotated);
  // The same for what an edge from home would pass along. The role is forgotten.
  void assume_edge(Role role, Individual target);
  // What the universal restrictions at `source` demand of `target`, as the edge leads there.
  void pass_along(Role role, Individual source, Individual target);

  // Puts the whole TBox into the set of support at home, where it is then no longer needed as background.
  // `clauses` hold everywhere, and are all of it that has a forgotten name.
  void assume_terminology(std::span<const Concept> clauses, bool annotated);

  // Works until nothing is left or the saturation's quota is used. Returns a context that must go first, if
  // any.
  Context* advance();
  [[nodiscard]] bool is_idle() const;
  // Called when idle: fixes the meaning if no cycle can add to it.
  void settle();

  // The finished clauses that carry the annotation, with the variables of unsettled contexts. Sound at any
  // time.
  [[nodiscard]] Concept body() const;
  // What stands for the context in others: its body once settled, else its variable.
  [[nodiscard]] Concept meaning() const { return settled_ ? settled_ : variable_; }
  [[nodiscard]] Term variable() const { return variable_; }

  bool begun = false;
  bool scheduled = false;

 private:
  // The clause `rest ∨ restriction(at)`, selected on the restriction.
  struct Expansion {
    Clause rest;
    Restriction restriction;
    Individual at;
    Context* successor = nullptr;
    std::size_t wants_seen = 0;
    TermSet partners_seen;
  };
  struct Combination {
    Term partner;
    Restriction combined;
  };
  // A context about the same element: for one disjunct of the support, or for one individual that it may be.
  struct Case {
    ContextKey key;
    Context* context = nullptr;
    std::size_t wants_seen = 0;
  };
  struct Subscriber {
    Context* context;
    std::size_t index;
    bool is_case;
  };

  // context.cpp: the given-clause loop.
  void derive(Clause clause);
  void finish(const Clause& clause);
  bool strengthen(Clause& clause);
  bool prune(Clause& clause);
  bool decide_literals(const Clause& clause);
  void take_next();
  void infer(const Clause& clause);
  void resolve_with_background(const Clause& rest, Term wanted, Individual at);
  void want(Term literal);
  [[nodiscard]] Concept premise(const Clause& clause) const;

  // propagation.cpp: role restrictions.
  void select_restriction(const Clause& rest, Term restriction, Individual at);
  Context* expand();
  void conclude(const Expansion& expansion);
  bool absorb(Expansion& expansion, const std::vector<Combination>& combinations);
  bool absorb_conditionally(Expansion& expansion, const std::vector<Combination>& combinations);
  Concept conditional_filler(Term universal, Role role);
  bool is_empty(const Restriction& restriction);
  bool is_certain(Term universal, const Expansion& expansion);
  std::vector<Combination> new_combinations(Expansion& expansion);
  void combine(const Restriction& restriction, Term partner, std::vector<Combination>& out);
  void propagate(const Clause& rest, const Combination& combination, Individual at);
  void catch_up(const Subscriber& subscription);

  // individuals.cpp: assertions and edges.
  void resolve_with_assertions(const Clause& rest, Term wanted, Individual at);
  void instantiate(const Clause& rest, Term universal, Individual at);
  void look_back(const Clause& rest, Term wanted, Individual at);
  void pass_back(const Clause& rest, Term universal, Individual at);
  void add_cases(Role role);
  Context* open_case();

  Saturation& saturation_;
  Theory& theory_;
  ContextKey key_;
  Term variable_;
  Concept settled_;
  Concept premise_;         // the key as a class expression, for the oracle
  Concept kept_disjuncts_;  // set if the support is a disjunction, and so split into cases
  bool is_empty_ = false;
  bool in_cycle_ = false;
  bool has_terminology_ = false;

  ClauseSpace space_;
  Agenda agenda_;
  ClauseIndex index_;
  absl::flat_hash_map<Literal, bool> units_;  // with their annotation
  absl::flat_hash_set<Literal> undecided_;    // atoms that the oracle has been asked about
  absl::flat_hash_map<absl::InlinedVector<Literal, 4>, unsigned> times_bundled_;
  TermMap<std::vector<const Formula*>> given_;

  Terms wants_;
  TermSet wanted_;
  std::vector<Subscriber> subscribers_;
  std::vector<Subscriber> outdated_;  // own subscriptions with wants not yet seen

  std::vector<Expansion> pending_;
  std::vector<Expansion> expansions_;
  std::vector<Case> cases_;
  std::size_t cases_opened_ = 0;
  TermSet case_keys_;  // the individuals of the cases, and the roles that brought them
};

}  // namespace surmise
