// The ontology as semantic forgetting sees it: class expressions in NNF that hold everywhere, indexed by the
// names still to be eliminated. The assertion C(a) is the clause ¬{a} ⊔ C.
#pragma once

#include <optional>

#include "calculus/derivation.hpp"
#include "calculus/forgotten.hpp"
#include "forget/ackermann/polarity.hpp"

namespace surmise {

struct Annotated {
  Concept clause;
  bool annotated = false;  // on the counter-example
};

class ClauseSet {
 public:
  // How many clauses have a name.
  struct Counts {
    std::uint32_t positive = 0;
    std::uint32_t negative = 0;
    std::uint32_t annotated = 0;
  };

  // Before any clause has the name.
  void watch(Term name) { watched_.insert(name); }
  [[nodiscard]] bool is_watched(Term name) const { return watched_.contains(name); }
  [[nodiscard]] bool is_open(Concept expression) const { return !signed_names(expression, watched_).empty(); }

  // Clauses that together say that the expression holds everywhere, without tautologies.
  [[nodiscard]] Terms split(Concept expression) const;

  // Adds those clauses. One that is there already keeps its annotation.
  void add(Concept expression, bool annotated);
  void remove(Concept clause);

  [[nodiscard]] std::optional<Annotated> find(Concept clause) const;
  [[nodiscard]] Counts counts(Term name) const;
  std::vector<Annotated> with(Term name);  // sorted
  [[nodiscard]] Terms all() const;         // sorted
  [[nodiscard]] std::uint64_t symbols() const { return symbols_; }

  // Has the added clauses written down, each with the rule and the premises that were last given.
  void write_to(Derivation* derivation) { derivation_ = derivation; }
  void trace_as(Rule rule, std::span<const Annotated> premises = {});
  [[nodiscard]] bool is_traced() const { return derivation_ != nullptr; }

  // The names whose clauses have changed since the last call.
  Terms take_changed();

 private:
  struct Uses : Counts {
    Terms clauses;  // may list removed ones
  };

  void split_into(Terms side, Concept expression, Terms& clauses) const;
  void trace(const Annotated& entry);
  void count(const Annotated& entry, bool added);

  TermSet watched_;
  TermMap<bool> annotations_;
  TermMap<Uses> uses_;
  Terms changed_;
  std::uint64_t symbols_ = 0;

  Derivation* derivation_ = nullptr;
  Derivation::Step next_step_{Rule::Ontology};
  TermMap<StepId> steps_;
};

// The a of the literal ¬{a}, else no term.
Individual denied_individual(Concept literal);

// The a of a clause ¬{a} ⊔ C, else no term.
Individual subject_of(Concept clause);

// The C of that clause.
Concept type_in(Concept clause, Individual subject);

// Each clause as an assertion or an inclusion.
Terms as_axioms(const Terms& clauses);

// Expressions that hold everywhere exactly if the inclusion or assertion does, except that nothing is said
// of two members of a disjointness or equivalence that have no forgotten name.
Terms open_clauses_of(Axiom axiom, const Forgotten& forgotten);

}  // namespace surmise
