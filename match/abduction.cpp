#include "match/abduction.hpp"

#include "match/cheapest.hpp"
#include "match/compatible.hpp"
#include "match/parts.hpp"

namespace surmise::match {
namespace {

// An equivalent irreducible hypothesis, with `max 0` in place of fillers that contradict themselves.
Formulas normalised(const Formulas& assumed, const Suffices& closes, Workspace& workspace) {
  if (assumed.size() < 2) return assumed;
  Formulas parts;
  for (const Formula part : assumed) parts.push_back(unless_vacuous(part, assumed, workspace));
  if (parts == assumed) return parts;
  workspace.table.sort_unique(parts);
  return irreducible(std::move(parts), {}, closes);
}

// If a part leaves a property empty in the outcome, `max 0` does all that it can say of the values.
void drop_vacuous(Formulas& candidates, const Formulas& outcome, Workspace& workspace) {
  bool changed = false;
  for (Formula& part : candidates) {
    if (workspace.table[part].shape != Shape::Only) continue;
    const Formula empty = unless_vacuous(part, joined(outcome, {part}), workspace);
    if (empty == part || workspace.cost(empty) > workspace.cost(part)) continue;
    part = empty;
    changed = true;
  }
  if (changed) workspace.table.sort_unique(candidates);
}

}  // namespace

// The paper's algorithm *abduce*. With the offer under T and the wanted parts under F, the tableau has a
// branch for each part, and assuming the part closes it. Being wanted, those parts fit the offer.
Formulas abduce(Formula offer, const Formulas& wanted, Minimal minimal, Workspace& workspace) {
  Tableau& tableau = workspace.tableau;
  const Formulas known{offer};
  const Formulas open_branches = filtered(wanted, [&](Formula part) { return tableau.open(known, ~part); });
  const Job closing = entailing(known, open_branches, workspace);
  const Suffices& closes = closing.suffices;
  Formulas plain = normalised(irreducible(open_branches, {}, closes), closes, workspace);
  if (minimal == Minimal::Irreducible || plain.empty()) return plain;

  if (minimal == Minimal::Weakest) {
    const Formulas strongest = joined(known, plain);
    const auto follows = [&](Formula part) { return tableau.entails(strongest, part); };
    const Formulas candidates = merged(
        workspace.finder.find(offer, open_branches, follows, Contradict::WhatIsGiven), workspace.table);
    return normalised(weakest(plain, candidates, closing, tableau), closes, workspace);
  }
  if (plain.size() == 1 && workspace.weights.empty()) return plain;
  const Formulas outcome = joined(known, wanted);
  const auto fits = [&](Formula part) { return tableau.open(outcome, part); };
  std::vector<Formulas> candidates =
      workspace.finder.find(offer, open_branches, fits, Contradict::AnyRestriction);
  for (Formulas& some : candidates) drop_vacuous(some, outcome, workspace);
  const Goals goals(open_branches, std::move(candidates), workspace.table);
  return plainest(cheapest_hypothesis(plain, offer, goals, workspace), plain, closes, workspace);
}

}  // namespace surmise::match
