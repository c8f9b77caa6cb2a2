#include "match/cheapest.hpp"

#include "logic/ranges.hpp"
#include "match/parts.hpp"

namespace surmise::match {
namespace {

// The objections so far to proposals from a list of parts.
class Objections {
 public:
  Objections(const Formulas& options, Workspace& workspace)
      : options_(options), workspace_(workspace), tableau_(workspace.tableau) {
    for (const Formula part : options) {
      items_.emplace(part, problem_.costs.size());
      problem_.costs.push_back(workspace.cost(part));
    }
  }

  // Proposes until `object` finds nothing more to add, or nothing cheaper than the known solution is left.
  Formulas settle(const Formulas& known, const std::function<void(const Formulas&)>& object) {
    const Cost bound = workspace_.cost(known);
    Formulas proposal;
    for (Items items; workspace_.cost(proposal) < bound;) {
      const std::size_t before = count();
      object(proposal);
      if (count() == before) return proposal;
      if (workspace_.cost(unavoidable()) >= bound) break;
      items = workspace_.optimiser.cheapest(problem_, items, workspace_.budget);
      proposal.clear();
      for (const Item item : items) proposal.push_back(options_[item]);
    }
    return known;
  }

  [[nodiscard]] std::size_t count() const { return problem_.sets.size() + problem_.conflicts.size(); }

  void add_set_to_hit(const Formulas& parts) { problem_.sets.push_back(items_of(parts)); }

  // A set to hit for each goal that the premises leave open.
  void add_open_goals(const Formulas& premises, const Goals& goals) {
    for (std::size_t goal = 0; goal < goals.parts.size(); ++goal) {
      if (tableau_.entails(premises, goals.parts[goal])) continue;
      Formulas open = joined(premises, {~goals.parts[goal]});
      Formulas closing;
      for (const Formula part : goals.candidates[goal]) {
        if (items_.contains(part)) (tableau_.open(open, part) ? open : closing).push_back(part);
      }
      add_set_to_hit(closing);
    }
  }

  void add_conflicts(const Formulas& context, Formulas proposal) {
    while (!tableau_.open(joined(context, proposal))) {
      Formulas core = tableau_.core(context, proposal);
      std::erase(proposal, core.back());
      core.pop_back();
      // Classes are often disjoint in whole families, which would otherwise take a round for each pair.
      const Formulas premises = joined(context, core);
      for (const Formula last : options_) {
        if (!tableau_.open(premises, last)) problem_.conflicts.push_back(items_of(joined(core, {last})));
      }
    }
  }

 private:
  // No choice is cheaper than these: the cheapest part from each of some sets that share none.
  [[nodiscard]] Formulas unavoidable() const {
    Formulas parts;
    std::vector<bool> used(options_.size());
    const auto cheaper = [&](Item a, Item b) { return problem_.costs[a] < problem_.costs[b]; };
    for (const Items& set : problem_.sets) {
      if (ranges::any_of(set, [&](Item item) { return used[item]; })) continue;
      for (const Item item : set) used[item] = true;
      parts.push_back(options_[*ranges::min_element(set, cheaper)]);
    }
    return parts;
  }

  [[nodiscard]] Items items_of(const Formulas& parts) const {
    Items items;
    for (const Formula part : parts) items.push_back(items_.at(part));
    ranges::sort(items);
    return items;
  }

  const Formulas& options_;
  Workspace& workspace_;
  Tableau& tableau_;
  absl::flat_hash_map<Formula, std::uint32_t> items_;
  ChoiceProblem problem_;
};

}  // namespace

Formulas cheapest_hypothesis(const Formulas& known, Formula offer, const Goals& goals, Workspace& workspace) {
  Objections objections(goals.all_candidates, workspace);
  return objections.settle(known, [&](const Formulas& proposal) {
    objections.add_conflicts(joined({offer}, goals.parts), proposal);
    objections.add_open_goals(joined({offer}, proposal), goals);
  });
}

Formulas cheapest_concession(const Formulas& known, const Formulas& yieldable, const Formulas& keepable,
                             const Goals& goals, const Suffices& suffices, Workspace& workspace) {
  Objections objections(yieldable, workspace);
  return objections.settle(known, [&](Formulas proposal) {
    const std::size_t before = objections.count();
    objections.add_open_goals(joined(keepable, proposal), goals);
    if (objections.count() > before) return;
    // What is kept conflicts within itself. Each set to hit is then granted, to find the next.
    while (!suffices(proposal)) {
      const Formulas set = completing(proposal, without(yieldable, proposal), suffices);
      objections.add_set_to_hit(set);
      proposal = joined(proposal, set);
    }
  });
}

}  // namespace surmise::match
