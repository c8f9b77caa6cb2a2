#include "match/cheapest.hpp"

#include "match/parts.hpp"

namespace surmise::match {
namespace {

// Adds to an open tableau as many parts as it can take, and gives the others.
Formulas closing_parts(Formulas open, const Formulas& parts, Tableau& tableau) {
  Formulas closing;
  for (const Formula part : parts) (tableau.open(open, part) ? open : closing).push_back(part);
  return closing;
}

class Objections {
 public:
  Objections(const std::vector<Option>& options, const Goals& goals, Formula offer, Tableau& tableau)
      : options_(options), goals_(goals), offer_(offer), tableau_(tableau) {
    for (std::uint32_t item = 0; item < options.size(); ++item) {
      problem_.costs.push_back(options[item].cost);
      items_[options[item].part].push_back(item);
    }
    // A goal that clashes with the offer cannot follow from options that all fit it.
    for (std::size_t goal = 0; goal < goals.parts.size(); ++goal) {
      if (tableau.open({offer}, goals.parts[goal])) continue;
      Items& need = problem_.needs.emplace_back(items_of(goals.candidates[goal]));
      std::erase_if(need, [&](std::uint32_t item) { return options[item].must_fit; });
    }
  }

  [[nodiscard]] const ChoiceProblem& problem() const { return problem_; }

  // Adds to the problem what is wrong with the proposal, and says whether anything is.
  bool raise(const Items& proposal) {
    const std::size_t before = problem_.needs.size() + problem_.conflicts.size();
    Formulas all{goals_.given};
    Formulas fitting;
    for (const std::uint32_t item : proposal) {
      all.push_back(options_[item].part);
      if (options_[item].must_fit) fitting.push_back(options_[item].part);
    }
    add_conflicts(std::move(fitting));
    for (std::size_t goal = 0; goal < goals_.parts.size(); ++goal) {
      if (!tableau_.entails(all, goals_.parts[goal])) add_need(goal, all);
    }
    return problem_.needs.size() + problem_.conflicts.size() > before;
  }

 private:
  void add_conflicts(Formulas fitting) {
    while (!tableau_.open(joined({offer_}, fitting))) {
      const Formulas core = tableau_.core({offer_}, fitting);
      Items conflict = items_of(core);
      std::erase_if(conflict, [&](std::uint32_t item) { return !options_[item].must_fit; });
      problem_.conflicts.push_back(std::move(conflict));
      std::erase(fitting, core[0]);
    }
  }

  void add_need(std::size_t goal, const Formulas& proposed) {
    Formulas candidates = goals_.candidates[goal];
    std::stable_partition(candidates.begin(), candidates.end(),
                          [&](Formula part) { return contains(proposed, part); });
    problem_.needs.push_back(
        items_of(closing_parts({goals_.given, ~goals_.parts[goal]}, candidates, tableau_)));
  }

  Items items_of(const Formulas& parts) {
    Items items;
    for (const Formula part : parts) items.insert(items.end(), items_[part].begin(), items_[part].end());
    std::sort(items.begin(), items.end());
    return items;
  }

  const std::vector<Option>& options_;
  const Goals& goals_;
  Formula offer_;
  Tableau& tableau_;
  absl::flat_hash_map<Formula, Items> items_;
  ChoiceProblem problem_;
};

}  // namespace

Items cheapest_options(const std::vector<Option>& options, const Goals& goals, Formula offer,
                       Workspace& workspace) {
  Objections objections(options, goals, offer, workspace.tableau);
  Items proposal;
  while (objections.raise(proposal))
    proposal = workspace.optimiser.cheapest(objections.problem(), workspace.budget);
  return proposal;
}

}  // namespace surmise::match
