#include "match/cheapest.hpp"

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

  // Proposes until `object` finds nothing more to add.
  Formulas settle(const std::function<void(const Formulas&)>& object) {
    for (Formulas proposal;;) {
      const std::size_t before = count();
      object(proposal);
      if (count() == before) return proposal;
      proposal.clear();
      for (const std::uint32_t item : workspace_.optimiser.cheapest(problem_, workspace_.budget))
        proposal.push_back(options_[item]);
    }
  }

  [[nodiscard]] std::size_t count() const { return problem_.needs.size() + problem_.conflicts.size(); }

  void add_need(const Formulas& parts) { problem_.needs.push_back(items_of(parts)); }

  // A need for each goal that the premises leave open.
  void add_open_goals(Formulas premises, const Goals& goals) {
    for (std::size_t goal = 0; goal < goals.parts.size(); ++goal) {
      if (tableau_.entails(premises, goals.parts[goal])) continue;
      Formulas open = joined(premises, {~goals.parts[goal]});
      Formulas closing;
      for (const Formula part : goals.candidates[goal]) {
        if (items_.contains(part)) (tableau_.open(open, part) ? open : closing).push_back(part);
      }
      add_need(closing);
    }
  }

  void add_conflicts(Formula offer, Formulas proposal) {
    while (!tableau_.open(joined({offer}, proposal))) {
      const Formulas core = tableau_.core({offer}, proposal);
      problem_.conflicts.push_back(items_of(core));
      std::erase(proposal, core[0]);
    }
  }

 private:
  [[nodiscard]] Items items_of(const Formulas& parts) const {
    Items items;
    for (const Formula part : parts) items.push_back(items_.at(part));
    std::sort(items.begin(), items.end());
    return items;
  }

  const Formulas& options_;
  Workspace& workspace_;
  Tableau& tableau_;
  absl::flat_hash_map<Formula, std::uint32_t> items_;
  ChoiceProblem problem_;
};

}  // namespace

Formulas cheapest_hypothesis(Formula offer, const Goals& goals, Workspace& workspace) {
  Objections objections(goals.all_candidates, workspace);
  return objections.settle([&](const Formulas& proposal) {
    objections.add_conflicts(offer, proposal);
    objections.add_open_goals(joined({offer}, proposal), goals);
  });
}

Formulas cheapest_concession(const Formulas& yieldable, const Formulas& keepable, const Goals& goals,
                             const Suffices& suffices, Workspace& workspace) {
  Objections objections(yieldable, workspace);
  return objections.settle([&](Formulas proposal) {
    const std::size_t before = objections.count();
    objections.add_open_goals(joined(keepable, proposal), goals);
    if (objections.count() > before) return;
    // What is kept conflicts within itself. Each need is then granted, to find the next.
    while (!suffices(proposal)) {
      const Formulas others = filtered(yieldable, [&](Formula part) { return !contains(proposal, part); });
      const Formulas need = completing(proposal, others, suffices);
      objections.add_need(need);
      proposal = joined(std::move(proposal), need);
    }
  });
}

}  // namespace surmise::match
