#include "match/contraction.hpp"

#include "logic/ranges.hpp"
#include "match/compatible.hpp"
#include "match/parts.hpp"

namespace surmise::match {

Contractor::Contractor(Formula request, Workspace& workspace)
    : workspace_(workspace),
      tableau_(workspace.tableau),
      request_{request},
      parts_(parts_of(request, workspace.table, workspace.budget)) {
  const auto depth = [&](Formula part) { return split(part, workspace.table).first.size(); };
  sort_stably(parts_, [&](Formula a, Formula b) { return depth(a) < depth(b); });
}

Contraction Contractor::contract(Formula offer, Minimal minimal) {
  Contraction plain = remove_clashes(offer);
  if (minimal == Minimal::Irreducible && plain.give_up.size() == 1) return plain;

  const Consequences& implied =
      consequences(minimal == Minimal::Irreducible ? Contradict::WhatIsGiven : Contradict::AnyRestriction);
  const Formulas keepable =
      filtered(implied.goals.all_candidates, [&](Formula part) { return tableau_.open({offer}, part); });
  const Suffices suffices = [&](const Formulas& give_up) {
    return counterpart(give_up, keepable, offer).has_value();
  };
  Formulas give_up = irreducible(plain.give_up, {}, suffices);
  if (minimal == Minimal::Weakest)
    give_up = weakest(give_up, implied.yieldable, any_job(suffices, tableau_), tableau_);
  if (minimal == Minimal::Cheapest) {
    give_up = plainest(
        cheapest_concession(give_up, implied.yieldable, keepable, implied.goals, suffices, workspace_),
        give_up, suffices, workspace_);
  }
  if (give_up == plain.give_up) return plain;
  return {give_up, rest_to_keep(give_up, keepable, offer)};
}

// The paper's algorithm *contract*: the parts of the request join the offer's tableau, and each one that
// makes a clash is given up.
Contraction Contractor::remove_clashes(Formula offer) {
  Formulas branch{offer};
  Formulas clashing;
  for (const Formula part : parts_) {
    if (tableau_.open(branch, part)) {
      branch.push_back(part);
    } else if (const Formula yielded = as_given_up(part); !contains(clashing, yielded)) {
      clashing.push_back(yielded);
    }
  }
  Formulas keep(branch.begin() + 1, branch.end());
  if (clashing.size() > 1) clashing = irreducible(clashing, {}, entails_all(keep, clashing, tableau_));
  return {std::move(clashing), std::move(keep)};
}

// Where the request allows a property no value, that is what is given up. Splitting it into ∀r.A to give up
// and ∀r.¬A to keep would work for any A at all, and there would be no weakest choice.
Formula Contractor::as_given_up(Formula part) {
  return unless_vacuous(part, request_, workspace_);
}

const Contractor::Consequences& Contractor::consequences(Contradict contradict) {
  if (const auto known = consequences_.find(contradict); known != consequences_.end()) return known->second;
  const auto follows = [&](Formula part) { return tableau_.entails(request_, part); };
  const auto find = [&](Formula given, Contradict what) {
    Goals goals(parts_, workspace_.finder.find(given, parts_, follows, what), workspace_.table);
    Formulas yieldable =
        filtered(goals.all_candidates, [&](Formula part) { return as_given_up(part) == part; });
    return Consequences{std::move(goals), std::move(yieldable)};
  };
  Consequences found = find(request_[0], contradict);
  // What is kept costs nothing, so it gains only by contradicting something that can be given up.
  if (contradict == Contradict::AnyRestriction)
    found = find(workspace_.table.all(joined(request_, found.yieldable)), Contradict::WhatIsGiven);
  return consequences_.emplace(contradict, std::move(found)).first->second;
}

// Consequences that fit the offer and make up the request with `give_up`, if any do.
std::optional<Formulas> Contractor::counterpart(const Formulas& give_up, Formulas keepable, Formula offer) {
  return compatible_subset(offer, without(std::move(keepable), give_up),
                           entailing(give_up, parts_, workspace_), tableau_);
}

// What is needed to make up the request, and all of its own parts that still fit.
Formulas Contractor::rest_to_keep(const Formulas& give_up, const Formulas& keepable, Formula offer) {
  Formulas keep =
      irreducible(*counterpart(give_up, keepable, offer), parts_, entails_all(give_up, parts_, tableau_));
  for (const Formula part : parts_) {
    if (!contains(keep, part) && !contains(give_up, part) && tableau_.open(joined({offer}, keep), part))
      keep.push_back(part);
  }
  return keep;
}

}  // namespace surmise::match
