// Justifications: minimal sets of axioms that are enough for a refutation.
#pragma once

#include <mutex>
#include <optional>

#include "reason/module.hpp"
#include "reason/reasoner.hpp"
#include "reason/tuning.hpp"

namespace surmise {

// Any number of threads may use one. Its answers do not depend on the order of the axioms.
class Justifier {
 public:
  // The axioms must outlive this. A reasoner over them, if there is one, spares it some work.
  Justifier(std::span<const Axiom> axioms, const Reasoner* reasoner, const Budget& budget,
            std::uint64_t patience = 10 * tuning::usual_patience);

  // A minimal set of the axioms under which, together with `given`, no element is in all of `query`, ordered
  // by `as_argument`; none if the reasoner finds no refutation. For an inconsistency the query is empty. For
  // an entailment it is `negation(statement(goal))`, or `counterexample` of reason/entailment.hpp. An axiom
  // stays in if showing that it is needed would take many times the steps of the refutation.
  [[nodiscard]] std::optional<Terms> justify(std::span<const Axiom> given, std::span<const Concept> query,
                                             const Budget& budget) const;

 private:
  struct Goal;
  [[nodiscard]] std::optional<Terms> read_off(const Goal& goal) const;
  [[nodiscard]] std::optional<Terms> expand(Goal& goal) const;
  [[nodiscard]] Terms nearby_assertions(const Terms& seeds, std::size_t count) const;
  static Terms contract(Terms axioms, Goal& goal);

  std::span<const Axiom> axioms_;
  std::uint64_t patience_;  // for each check
  Reasoner reasoner_;       // is only ever forked

  // Only a refutation that takes the tableau needs these.
  mutable std::mutex mutex_;
  mutable std::optional<ModuleIndex> general_, assertions_;
};

// The axioms in the order of an argument: it starts from what the query assumes, and as far as possible each
// axiom applies to what the ones before it have brought in.
Terms as_argument(Terms axioms, std::span<const Concept> query);

}  // namespace surmise
