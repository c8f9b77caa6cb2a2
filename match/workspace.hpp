// What abduction and contraction share, and keep from one offer to the next.
#pragma once

#include "match/candidates.hpp"
#include "match/optimiser.hpp"
#include "match/tableau.hpp"
#include "match/terminology.hpp"

namespace surmise::match {

struct Workspace {
  Workspace(std::span<const Axiom> axioms, Weights name_weights, const Budget& limits)
      : budget(limits), weights(std::move(name_weights)), left_out(load_terminology(axioms, table, budget)) {}

  // A part costs the product of the weights of its names, and a set of parts the sum.
  [[nodiscard]] Cost cost(Formula part) const;
  [[nodiscard]] Cost cost(const Formulas& parts) const;

  Budget budget;
  Weights weights;
  FormulaTable table;
  LeftOut left_out;
  Tableau tableau{table, budget};
  CandidateFinder finder{table, budget};
  Optimiser optimiser;
};

}  // namespace surmise::match
