#include "match/candidates.hpp"

#include "logic/concepts.hpp"
#include "match/parts.hpp"

namespace surmise::match {
namespace {

bool is_quantifier(const Structure& f) {
  return f.shape == Shape::Only || f.shape == Shape::Some;
}

Formula under_t(Formula formula) {
  return std::min(formula, ~formula);
}

// Adds all that the formulas may bring on the same individual, and gives what they may bring on a successor.
Formulas close_level(Formulas& level, const FormulaTable& table, const Budget& budget) {
  absl::flat_hash_set<Formula> seen;
  const Formulas seeds = joined(std::exchange(level, {}), table.everywhere());
  const auto add = [&](const Formulas& more) {
    for (const Formula formula : more) {
      if (seen.insert(formula).second) level.push_back(formula);
    }
  };
  add(seeds);
  Formulas below;
  for (std::size_t next = 0; next < level.size();) {  // the level grows meanwhile
    budget.check();
    const Structure& f = table[level[next++]];
    add(f.implied);
    if (f.shape == Shape::Any) add(f.operands);
    if (f.is_restriction()) below.push_back(is_quantifier(f) ? f.operands[0] : FormulaTable::truth);
  }
  return below;
}

// How deep the tableau for the formulas can get. None if the TBox lets it go on for ever.
std::optional<std::size_t> unfolded_depth(Formulas level, const FormulaTable& table, const Budget& budget) {
  absl::flat_hash_set<Formula> seen;
  for (std::size_t depth = 0; depth <= seen.size(); ++depth) {
    Formulas below = close_level(level, table, budget);
    if (below.empty()) return depth;
    seen.insert(below.begin(), below.end());
    level = std::move(below);
  }
  return std::nullopt;
}

// Adds the restrictions written in the formula, and gives how deep they nest.
std::size_t collect_restrictions(Formula formula, const FormulaTable& table,
                                 TermMap<Formulas>& restrictions) {
  const Structure& f = table[formula];
  std::size_t depth = 0;
  for (const Formula operand : f.operands)
    depth = std::max(depth, collect_restrictions(operand, table, restrictions));
  if (!f.is_restriction()) return depth;
  restrictions[f.name].push_back(under_t(formula));
  return depth + 1;
}

}  // namespace

class CandidateFinder::Search {
 public:
  Search(CandidateFinder& finder, Formula given, const Formulas& goals, std::function<bool(Formula)> admit,
         Contradict contradict)
      : finder_(finder),
        table_(finder.table_),
        given_(given),
        contradict_(contradict),
        admit_(std::move(admit)) {
    Formulas all = joined({given}, goals);
    for (const Formula formula : all)
      deepest_ = std::max(deepest_, collect_restrictions(formula, table_, restrictions_) + 1);
    for (const Formula goal : goals) all.push_back(~goal);
    deepest_ = unfolded_depth(all, table_, finder.budget_).value_or(deepest_);
  }

  Formulas run(Formula goal) {
    seen_.clear();
    demands_.clear();
    may_be_empty_.clear();
    found_ = {goal};
    push(Step::Active, {}, ~goal);
    push(Step::Passive, {}, given_);
    visit_everywhere({});
    while (!pending_.empty()) {
      finder_.budget_.check();
      const auto [step, path, formula] = std::move(pending_.back());
      pending_.pop_back();
      step == Step::Wanted ? look_back(path, formula) : look_ahead(step, path, formula);
    }
    table_.sort_unique(found_);
    return found_;
  }

 private:
  enum class Step : std::uint8_t { Passive, Active, Wanted };
  using Item = std::tuple<Step, Terms, Formula>;

  void push(Step step, const Terms& path, Formula formula) {
    if (path.size() <= deepest_ && seen_.emplace(step, path, formula).second)
      pending_.emplace_back(step, path, formula);
  }

  static Terms extended(Terms path, Role role) {
    path.push_back(role);
    return path;
  }

  void visit_everywhere(const Terms& path) {
    for (const Formula formula : table_.everywhere()) push(Step::Active, path, formula);
  }

  bool admitted(Formula part) {
    const auto [place, is_new] = admitted_.try_emplace(part);
    if (is_new) place->second = admit_(part);
    return place->second;
  }

  void look_ahead(Step step, const Terms& path, Formula formula) {
    const Structure& f = table_[formula];
    if (f.shape == Shape::Any || f.shape == Shape::Some) step = Step::Active;
    for (const Formula next : f.shape == Shape::Any ? f.operands : f.implied) push(step, path, next);
    if (is_quantifier(f)) push(step, extended(path, f.name), f.operands[0]);
    if (f.makes_successor()) visit_everywhere(extended(path, f.name));
    if (f.shape == Shape::Only && may_be_empty_.contains(extended(path, f.name))) contradict(path, formula);
    if (step == Step::Passive) return;
    if (f.shape == Shape::Name || f.shape == Shape::NotName) push(Step::Wanted, path, ~formula);
    if (f.makes_successor()) {
      oppose_successor(path, formula);
    } else if (f.is_restriction()) {
      push(Step::Wanted, path, f.has_value);
    }
  }

  // A successor can be forbidden, forced to be the same as another, or given a contradictory label.
  void oppose_successor(const Terms& path, Formula formula) {
    const Structure& f = table_[formula];
    push(Step::Wanted, path, ~f.has_value);
    if (f.shape == Shape::Some) {
      auto& demands = demands_[extended(path, f.name)];
      demands.insert(formula);
      push(Step::Wanted, path, ~table_.at_least(number(demands.size()), f.name));
    }
    if (formula != f.has_value) return;
    const bool may_be_empty = admitted(under(path, ~f.has_value, table_));
    if (may_be_empty) may_be_empty_.insert(extended(path, f.name));
    for_restrictions(f.name, [&](Formula other) {
      if (table_[other].shape == Shape::AtLeast) {
        push(Step::Wanted, path, ~other);
      } else if (may_be_empty && (contradict_ == Contradict::AnyRestriction ||
                                  seen_.contains({Step::Passive, path, other}))) {
        contradict(path, other);
      }
    });
  }

  void contradict(const Terms& path, Formula universal) {
    push(Step::Wanted, path, universal);
    push(Step::Active, extended(path, table_[universal].name), table_[universal].operands[0]);
  }

  void look_back(const Terms& path, Formula formula) {
    const Structure& f = table_[formula];
    if (f.name && !is_quantifier(f)) {
      if (const Formula part = under(path, formula, table_); admitted(part)) {
        found_.push_back(part);
        push(Step::Passive, path, formula);
      }
    }
    if (f.shape == Shape::AtLeast && formula == f.has_value) {
      for_restrictions(f.name, [&](Formula other) {
        push(Step::Wanted, path, table_[other].shape == Shape::AtLeast ? other : ~other);
      });
    }
    if (index(formula) >= finder_.sources_.size()) return;
    for (const Formula source : finder_.sources_[index(formula)]) {
      if (!is_quantifier(table_[source])) {
        push(Step::Wanted, path, source);
      } else if (!path.empty() && path.back() == table_[source].name) {
        push(Step::Wanted, Terms(path.begin(), path.end() - 1), source);
      }
    }
  }

  void for_restrictions(Role role, const auto& visit) {
    for (const Formula formula : finder_.restrictions_[role]) visit(formula);
    for (const Formula formula : restrictions_[role]) visit(formula);
  }

  CandidateFinder& finder_;
  FormulaTable& table_;
  Formula given_;
  Contradict contradict_;
  std::function<bool(Formula)> admit_;
  absl::flat_hash_map<Formula, bool> admitted_;
  TermMap<Formulas> restrictions_;  // those written in the problem itself
  std::size_t deepest_ = 0;

  absl::flat_hash_set<Item> seen_;
  std::vector<Item> pending_;
  absl::flat_hash_map<Terms, absl::flat_hash_set<Formula>> demands_;  // by path: the F∀ that lead there
  absl::flat_hash_set<Terms> may_be_empty_;  // the paths to active individuals that need not exist
  Formulas found_;
};

void CandidateFinder::index_terminology() {
  sources_.resize(terminology_size_);
  for (std::size_t i = 0; i < terminology_size_; ++i) {
    const auto formula = static_cast<Formula>(i);
    const Structure& f = table_[formula];
    for (const Formula brought : f.operands.empty() ? f.implied : f.operands)
      sources_[index(brought)].push_back(formula);
    if (f.is_restriction() && formula == under_t(formula)) restrictions_[f.name].push_back(formula);
  }
}

std::vector<Formulas> CandidateFinder::find(Formula given, const Formulas& goals,
                                            const std::function<bool(Formula)>& admit,
                                            Contradict contradict) {
  if (sources_.empty()) index_terminology();
  Search search(*this, given, goals, admit, contradict);
  std::vector<Formulas> candidates;
  for (const Formula goal : goals) candidates.push_back(search.run(goal));
  return candidates;
}

}  // namespace surmise::match
