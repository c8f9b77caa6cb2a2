#include "match/compatible.hpp"

#include <map>

#include "match/parts.hpp"

namespace surmise::match {
namespace {

// The fillers of the parts that begin with ∀role.
Formulas fillers(const Formulas& parts, Role role, const FormulaTable& table) {
  Formulas found;
  for (const Formula part : parts) {
    const Structure& f = table[part];
    if (f.shape == Shape::Only && f.name == role) found.push_back(f.operands[0]);
  }
  return found;
}

// Builds a model of a label and the chosen parts, with as many other parts as it can take. Parts that close
// the label's tableau must include one that fails somewhere in that model, so each of those makes a case.
//
// They must also contradict the label of each individual on the way there, so whatever satisfies them has no
// such individual. Without that in the case, the search would go through all that can be said of the values
// of an empty property, though the goal cares for none of it.
class CounterModel {
 public:
  CounterModel(const Formulas& known, Workspace& workspace)
      : known_(known), table_(workspace.table), tableau_(workspace.tableau) {}

  Formulas cases(Formulas label, const Formulas& parts, const Formulas& chosen) && {
    visit(std::move(label), parts, chosen);
    return std::move(cases_);
  }

 private:
  // All three are said of the individual at the end of the path.
  void visit(Formulas label, const Formulas& parts, const Formulas& chosen) {
    on_the_way_.push_back(under(path_, ~table_.all(label), table_));
    const Formulas premises = joined(known_, on_the_way_);
    if (tableau_.open(premises)) {
      if (tableau_.entails(premises, under(path_, ~FormulaTable::truth, table_))) {
        cases_.push_back(table_.all(on_the_way_));  // every part holds where there is no individual
      } else {
        extend(std::move(label), parts, chosen);
      }
    }
    on_the_way_.pop_back();
  }

  void extend(Formulas label, const Formulas& parts, const Formulas& chosen) {
    std::map<Role, Formulas> inner;
    for (const Formula part : chosen) {
      const Structure& f = table_[part];
      f.shape == Shape::Only ? inner[f.name].push_back(f.operands[0]) : label.push_back(part);
    }
    for (const auto& [role, all] : inner) label.push_back(table_.only(role, table_.alias(table_.all(all))));
    for (const Formula part : parts) {
      if (table_[part].shape == Shape::Only || contains(label, part)) continue;
      if (tableau_.open(label, part)) {
        label.push_back(part);
      } else {
        cases_.push_back(table_.all(joined(on_the_way_, {under(path_, part, table_)})));
      }
    }
    for (Successor& successor : tableau_.successors(label)) descend(std::move(successor), parts, chosen);
  }

  void descend(Successor successor, const Formulas& parts, const Formulas& chosen) {
    const Formulas inner_parts = fillers(parts, successor.role, table_);
    const Formulas inner_chosen = fillers(chosen, successor.role, table_);
    if (inner_chosen.size() == inner_parts.size()) return;
    std::erase(successor.label, table_.alias(table_.all(inner_chosen)));
    path_.push_back(successor.role);
    visit(std::move(successor.label), inner_parts, inner_chosen);
    path_.pop_back();
  }

  const Formulas& known_;
  FormulaTable& table_;
  Tableau& tableau_;
  Terms path_;
  Formulas on_the_way_;
  Formulas cases_;
};

// As many of the parts as are compatible with what is known.
Formulas most_that_fit(const Formulas& known, const Formulas& parts, Tableau& tableau) {
  return without(parts, completing(known, parts, [&](const Formulas& all) { return !tableau.open(all); }));
}

}  // namespace

Job any_job(Suffices suffices, Tableau& tableau) {
  const auto cases = [&tableau](const Formulas& known, const Formulas& parts) {
    Formulas failures = tableau.core(known, parts);
    for (Formula& part : failures) part = ~part;
    return failures;
  };
  return {std::move(suffices), cases};
}

Job entailing(const Formulas& given, const Formulas& goals, Workspace& workspace) {
  const auto cases = [&](const Formulas& known, const Formulas& parts) {
    const Formulas chosen = most_that_fit(known, parts, workspace.tableau);
    const Formulas premises = joined(given, chosen);
    for (const Formula goal : goals) {
      if (!workspace.tableau.entails(premises, goal))
        return CounterModel(known, workspace).cases(joined(given, {~goal}), parts, chosen);
    }
    return Formulas{workspace.table.all(chosen)};
  };
  return {entails_all(given, goals, workspace.tableau), cases};
}

std::optional<Formulas> compatible_subset(Formula context, Formulas parts, const Job& job, Tableau& tableau) {
  std::vector<std::pair<Formulas, Formulas>> pending;
  pending.emplace_back(Formulas{context}, std::move(parts));
  while (!pending.empty()) {
    Formulas known = std::move(pending.back().first);
    Formulas possible = std::move(pending.back().second);
    pending.pop_back();
    if (!tableau.open(known)) continue;
    std::erase_if(possible, [&](Formula part) { return !tableau.open(known, part); });
    if (!job.suffices(possible)) continue;
    if (tableau.open(joined(known, possible))) return possible;
    const auto earlier = static_cast<std::ptrdiff_t>(pending.size());
    for (const Formula next : job.cases(known, possible)) {
      pending.emplace_back(joined(known, {next}), possible);
      known.push_back(~next);
    }
    std::reverse(pending.begin() + earlier, pending.end());
  }
  return std::nullopt;
}

// A strictly weaker set consists of consequences, and is compatible with the failure of some current part.
Formulas weakest(const Formulas& start, Formulas candidates, const Job& job, Tableau& tableau) {
  for (Formulas current = start;;) {
    std::erase_if(candidates, [&](Formula part) { return !tableau.entails(current, part); });
    std::optional<Formulas> weaker;
    for (std::size_t i = 0; i < current.size() && !weaker; ++i)
      weaker = compatible_subset(~current[i], candidates, job, tableau);
    if (!weaker) return current;
    current = irreducible(std::move(*weaker), start, job.suffices);
  }
}

}  // namespace surmise::match
