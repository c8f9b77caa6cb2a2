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

// Sequences of properties, each known by a number. The empty one is 0.
enum class Path : std::uint32_t {};

class Paths {
 public:
  struct Link {
    Path parent{};
    Role role;
    std::size_t length = 0;
  };

  const Link& operator[](Path path) const { return links_[static_cast<std::size_t>(path)]; }

  Path extended(Path path, Role role) {
    const auto [place, is_new] = children_.try_emplace({path, role}, static_cast<Path>(links_.size()));
    if (is_new) links_.push_back({path, role, (*this)[path].length + 1});
    return place->second;
  }

  Formula under(Path path, Formula formula, FormulaTable& table) const {
    for (; path != Path{}; path = (*this)[path].parent) formula = table.only((*this)[path].role, formula);
    return formula;
  }

 private:
  std::vector<Link> links_{1};
  absl::flat_hash_map<std::pair<Path, Role>, Path> children_;
};

class CandidateFinder::Search {
 public:
  Search(CandidateFinder& finder, Formula given, const Formulas& goals, std::function<bool(Formula)> admit,
         Contradict contradict)
      : finder_(finder), table_(finder.table_), contradict_(contradict), admit_(std::move(admit)) {
    Formulas all = joined({given}, goals);
    for (const Formula formula : all)
      deepest_ = std::max(deepest_, collect_restrictions(formula, table_, restrictions_) + 1);
    for (const Formula goal : goals) all.push_back(~goal);
    deepest_ = unfolded_depth(all, table_, finder.budget_).value_or(deepest_);
    // What is given leads the same way for each goal.
    push(Step::Passive, {}, given);
    visit_everywhere({});
    work_off();
    seen_for_all_.swap(seen_);
    for_all_ = findings_;
  }

  Formulas run(Formula goal) {
    seen_.erase(seen_.begin(), seen_.end());  // unlike `clear`, this keeps the memory
    findings_ = for_all_;
    findings_.parts.push_back(goal);
    push(Step::Active, {}, ~goal);
    work_off();
    table_.sort_unique(findings_.parts);
    return findings_.parts;
  }

 private:
  enum class Step : std::uint8_t { Passive, Active, Wanted };
  using Task = std::tuple<Step, Path, Formula>;

  struct Findings {
    absl::flat_hash_map<Path, absl::flat_hash_set<Formula>> demands;  // the F∀ that lead there
    absl::flat_hash_set<Path> may_be_empty;  // those to active individuals that need not exist
    Formulas parts;
  };

  void push(Step step, Path path, Formula formula) {
    const Task task{step, path, formula};
    if (paths_[path].length <= deepest_ && !seen_for_all_.contains(task) && seen_.insert(task).second)
      pending_.push_back(task);
  }

  [[nodiscard]] bool was_seen(const Task& task) const {
    return seen_for_all_.contains(task) || seen_.contains(task);
  }

  void work_off() {
    while (!pending_.empty()) {
      finder_.budget_.check();
      const auto [step, path, formula] = pending_.back();
      pending_.pop_back();
      step == Step::Wanted ? look_back(path, formula) : look_ahead(step, path, formula);
    }
  }

  void visit_everywhere(Path path) {
    for (const Formula formula : table_.everywhere()) push(Step::Active, path, formula);
  }

  bool admitted(Formula part) {
    const auto [place, is_new] = admitted_.try_emplace(part);
    if (is_new) place->second = admit_(part);
    return place->second;
  }

  void look_ahead(Step step, Path path, Formula formula) {
    const Structure& f = table_[formula];
    if (f.shape == Shape::Any || f.shape == Shape::Some) step = Step::Active;
    for (const Formula next : f.shape == Shape::Any ? f.operands : f.implied) push(step, path, next);
    if (is_quantifier(f)) push(step, paths_.extended(path, f.name), f.operands[0]);
    if (f.makes_successor()) visit_everywhere(paths_.extended(path, f.name));
    if (f.shape == Shape::Only && findings_.may_be_empty.contains(paths_.extended(path, f.name)))
      contradict(path, formula);
    if (step == Step::Passive) return;
    if (f.shape == Shape::Name || f.shape == Shape::NotName) push(Step::Wanted, path, ~formula);
    if (f.makes_successor()) {
      oppose_successor(path, formula);
    } else if (f.is_restriction()) {
      push(Step::Wanted, path, f.has_value);
    }
  }

  // A successor can be forbidden, forced to be the same as another, or given a contradictory label.
  void oppose_successor(Path path, Formula formula) {
    const Structure& f = table_[formula];
    push(Step::Wanted, path, ~f.has_value);
    if (f.shape == Shape::Some) {
      auto& demands = findings_.demands[paths_.extended(path, f.name)];
      demands.insert(formula);
      push(Step::Wanted, path, ~table_.at_least(number(demands.size()), f.name));
    }
    if (formula != f.has_value) return;
    const bool may_be_empty = admitted(paths_.under(path, ~f.has_value, table_));
    if (may_be_empty) findings_.may_be_empty.insert(paths_.extended(path, f.name));
    for_restrictions(f.name, [&](Formula other) {
      if (table_[other].shape == Shape::AtLeast) {
        push(Step::Wanted, path, ~other);
      } else if (may_be_empty &&
                 (contradict_ == Contradict::AnyRestriction || was_seen({Step::Passive, path, other}))) {
        contradict(path, other);
      }
    });
  }

  void contradict(Path path, Formula universal) {
    push(Step::Wanted, path, universal);
    push(Step::Active, paths_.extended(path, table_[universal].name), table_[universal].operands[0]);
  }

  void look_back(Path path, Formula formula) {
    const Structure& f = table_[formula];
    if (f.name && !is_quantifier(f)) {
      if (const Formula part = paths_.under(path, formula, table_); admitted(part)) {
        findings_.parts.push_back(part);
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
      } else if (paths_[path].role == table_[source].name) {
        push(Step::Wanted, paths_[path].parent, source);
      }
    }
  }

  void for_restrictions(Role role, const auto& visit) {
    for (const Formula formula : finder_.restrictions_[role]) visit(formula);
    for (const Formula formula : restrictions_[role]) visit(formula);
  }

  CandidateFinder& finder_;
  FormulaTable& table_;
  Contradict contradict_;
  std::function<bool(Formula)> admit_;
  absl::flat_hash_map<Formula, bool> admitted_;
  TermMap<Formulas> restrictions_;  // those written in the problem itself
  std::size_t deepest_ = 0;
  Paths paths_;

  absl::flat_hash_set<Task> seen_for_all_;
  Findings for_all_;
  absl::flat_hash_set<Task> seen_;
  std::vector<Task> pending_;
  Findings findings_;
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
