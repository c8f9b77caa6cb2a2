// A record of each clause with its rule, its premises and its annotation, as in the thesis's examples.
#pragma once

#include "calculus/clause_space.hpp"

namespace surmise {

enum class Rule : std::uint8_t {
  // Input.
  Ontology,
  CounterExample,
  Definer,  // a clause ¬D(x) ∨ φ, in the context of D
  // Figure 7.3.
  Resolution,
  RolePropagation,
  RoleInstantiation,
  RoleResolution,
  NegativeRole,
  UniversalRoleIntroduction,
  UniversalRoleElimination,
  // Section 7.4.2, and section 3.5.2.
  DefinerElimination,
  Ackermann,
  // Simplification.
  Bundling,
  Splitting,
  Reasoner,
};

// Steps are numbered from 1, and 0 is none.
using StepId = std::uint32_t;

// Why a clause holds: the rule, and its premise besides the one that `Clause::step` names.
struct Origin {
  Rule rule;
  StepId partner = 0;
};

class Derivation {
 public:
  struct Step {
    Rule rule;
    std::vector<StepId> premises;
    std::vector<std::pair<Concept, Individual>> literals;  // each at an individual, or else at x
    bool is_annotated = false;
    Term definer;  // of its context; none for the counter-example's and the ontology's
  };

  StepId add(Step step);
  StepId add(const Clause& clause, const ClauseSpace& space, Term definer, Rule rule,
             std::vector<StepId> premises);
  // A clause of the ontology, which has one number however often it is used.
  StepId cite(const Formula& formula, Individual about);

  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }

 private:
  std::vector<Step> steps_;
  absl::flat_hash_map<std::pair<Terms, Individual>, StepId> cited_;
};

}  // namespace surmise
