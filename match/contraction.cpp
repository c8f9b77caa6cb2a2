#include "match/contraction.hpp"

#include "match/parts.hpp"
#include "match/subsets.hpp"

namespace surmise::match {

Contractor::Contractor(Formula request, Workspace& workspace)
    : workspace_(workspace),
      tableau_(workspace.tableau),
      request_{request},
      parts_(parts_of(request, workspace.table, workspace.budget)) {
  const auto depth = [&](Formula part) { return split(part, workspace.table).first.size(); };
  std::stable_sort(parts_.begin(), parts_.end(), [&](Formula a, Formula b) { return depth(a) < depth(b); });
}

Contraction Contractor::contract(Formula offer, Minimal minimal) {
  Contraction plain = remove_clashes(offer);
  if (minimal == Minimal::Irreducible && plain.give_up.size() == 1) return plain;

  find_consequences();
  const Suffices suffices = [&](const Formulas& give_up) { return counterpart(give_up, offer).has_value(); };
  Formulas give_up = irreducible(plain.give_up, {}, suffices);
  if (minimal == Minimal::Weakest) give_up = weakest(give_up, yieldable_, suffices, tableau_);
  if (minimal == Minimal::Cheapest)
    give_up = plainest(cheapest_to_give_up(offer), give_up, suffices, workspace_);
  if (give_up == plain.give_up) return plain;
  return {give_up, rest_to_keep(give_up, offer)};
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
  if (clashing.size() > 1) {
    clashing = irreducible(clashing, {}, [&](const Formulas& give_up) {
      return entails_all(joined(keep, give_up), clashing, tableau_);
    });
  }
  return {std::move(clashing), std::move(keep)};
}

// Where the request allows a property no value, that is what is given up. Splitting it into ∀r.A to give up
// and ∀r.¬A to keep would work for any A at all, and there would be no weakest choice.
Formula Contractor::as_given_up(Formula part) {
  return unless_vacuous(part, request_, workspace_);
}

void Contractor::find_consequences() {
  if (!yieldable_.empty()) return;
  const auto follows = [&](Formula part) { return tableau_.entails(request_, part); };
  goals_ = {FormulaTable::truth, parts_, workspace_.finder.find(FormulaTable::truth, parts_, follows)};
  consequences_ = merged(goals_.candidates, workspace_.table);
  yieldable_ = filtered(consequences_, [&](Formula part) { return as_given_up(part) == part; });
}

// Consequences that fit the offer and make up the request with `give_up`, if any do.
std::optional<Formulas> Contractor::counterpart(const Formulas& give_up, Formula offer) {
  const Formulas others = filtered(consequences_, [&](Formula part) { return !contains(give_up, part); });
  const Suffices completes = [&](const Formulas& keep) {
    return entails_all(joined(give_up, keep), parts_, tableau_);
  };
  return compatible_subset(offer, others, completes, tableau_);
}

Formulas Contractor::cheapest_to_give_up(Formula offer) {
  std::vector<Option> options;
  for (const Formula part : yieldable_) options.push_back({part, workspace_.cost(part), false});
  for (const Formula part : consequences_) {
    if (tableau_.open({offer}, part)) options.push_back({part, Cost(), true});
  }
  Formulas give_up;
  for (const std::uint32_t item : cheapest_options(options, goals_, offer, workspace_)) {
    if (!options[item].must_fit) give_up.push_back(options[item].part);
  }
  return give_up;
}

// What is needed to make up the request, and all of its own parts that still fit.
Formulas Contractor::rest_to_keep(const Formulas& give_up, Formula offer) {
  const Suffices completes = [&](const Formulas& keep) {
    return entails_all(joined(give_up, keep), parts_, tableau_);
  };
  Formulas keep = irreducible(*counterpart(give_up, offer), parts_, completes);
  for (const Formula part : parts_) {
    if (!contains(keep, part) && !contains(give_up, part) && tableau_.open(joined({offer}, keep), part))
      keep.push_back(part);
  }
  return keep;
}

}  // namespace surmise::match
