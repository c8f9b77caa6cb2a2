// The rules of the calculus (Del-Pinto 2022, figure 7.3). Each has a file in rules/, with its premises, side
// conditions and conclusion. A rule is given one premise from the set of support, and finds the others.
//
// A role assertion of the ontology is a unit clause, so the rules take it as an edge. Where the published
// rule has a second premise χ ∨ Qr.D, the conclusion here has ¬Qr.D in place of χ, and Resolution brings in
// the χ of every such premise afterwards.
#pragma once

#include "calculus/background.hpp"
#include "calculus/clause_index.hpp"
#include "calculus/derivation.hpp"

namespace surmise {

// φ ∨ L(t), with L selected. Without an individual, t is the unnamed element that the clauses are about.
struct Premise {
  Clause rest;
  Term literal;
  Individual at;
};

// An edge that is not asserted. It is there unless the kept literal holds.
struct ConditionalEdge {
  Individual target;
  Concept condition;
};

// One set of support, as the rules see it.
class Inferences {
 public:
  virtual ~Inferences() = default;

  virtual Background& background() = 0;
  virtual ClauseSpace& space() = 0;
  virtual void conclude(Clause clause, Origin origin) = 0;
  // A rule would apply if the unnamed element were an individual with an asserted edge of this role.
  virtual void consider_individuals(Role role) = 0;
  // The edges that a conclusion with the clause in it may rest on.
  virtual std::vector<ConditionalEdge> conditional_edges(const Clause& /*rest*/, Individual /*source*/,
                                                         Role /*role*/) {
    return {};
  }

  // The steps of a second premise, if a derivation is written: `literal ∨ formula`, and an edge.
  StepId cite(const Formula& formula, Individual about = {}, Term literal = {}) {
    return derivation == nullptr ? 0 : cite_in_full(formula, about, literal);
  }
  StepId cite_edge(Role role, Individual source, Individual target);

  Derivation* derivation = nullptr;

 private:
  StepId cite_in_full(Formula formula, Individual about, Term literal);
};

// Resolution.
void resolve_with_support(const Clause& clause, const ClauseIndex& support, Inferences& out);
void resolve_with_tbox(const Premise& premise, Inferences& out);
void resolve_with(const Premise& premise, std::span<const Formula* const> partners, Inferences& out);
void resolve_with_abox(const Premise& premise, Inferences& out);

// Role Propagation. A restriction of the background, and what it makes of one of the support.
struct Combination {
  Term partner;
  Restriction combined;
};
void add_combinations(const Restriction& restriction, Term partner, Background& background,
                      std::vector<Combination>& out);
std::vector<Combination> combinations_with_witnesses(Term universal, Background& background);
Concept conditional_filler(Term universal, Role role, Background& background);
Clause propagate_role(Clause rest, const Combination& combination, Individual at, ClauseSpace& space);

// Role Instantiation.
void instantiate_universal(const Premise& premise, Inferences& out);
void instantiate_edge(Role role, Individual source, Individual target, Inferences& out);

// Rr. Whether the clause of the filler is of its kind.
bool resolve_roles(const Clause& rest, const Formula& of_filler, Individual target, StepId edge,
                   Inferences& out);

// R∀-2. A fresh element has predecessors only along two-way roles.
void deny_roles(const Premise& premise, bool is_fresh, Inferences& out);

// R∃ and R∇, and definer elimination where neither applies. `meaning` stands for the restriction's definer.
void conclude_restriction(const Clause& rest, const Restriction& restriction, Individual at, Concept meaning,
                          Inferences& out);

}  // namespace surmise
