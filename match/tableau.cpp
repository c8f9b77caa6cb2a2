#include "match/tableau.hpp"

#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "logic/concepts.hpp"

namespace surmise::match {
namespace {

constexpr std::size_t last_bit = 63;

std::uint64_t bit(std::size_t level) {
  return std::uint64_t{1} << std::min(level, last_bit);
}

}  // namespace

// What the restrictions on one property ask of its values.
struct Tableau::Demands {
  Role role;
  Term at_least;
  Term fewer_than;
  Formulas universal;
  Formulas existential;
};

bool Tableau::open(const Formulas& formulas) {
  return open_root(formulas, std::nullopt);
}

bool Tableau::open(const Formulas& formulas, Formula more) {
  return open_root(formulas, more);
}

Formulas Tableau::core(Formulas given, Formulas suspects) {
  Formulas found;
  while (open(given)) {
    // The last formula of the shortest prefix that closes the tableau is needed.
    const std::size_t size = given.size();
    const auto last = std::partition_point(suspects.begin(), suspects.end() - 1, [&](const Formula& one) {
      given.resize(size);
      given.insert(given.end(), std::as_const(suspects).data(), &one + 1);
      return open(given);
    });
    given.resize(size);
    given.push_back(*last);
    found.push_back(*last);
    suspects.erase(last, suspects.end());
  }
  return found;
}

std::vector<Successor> Tableau::successors(const Formulas& formulas) {
  witnesses_.emplace();
  known_open_ = 0;
  open(formulas);
  return *std::exchange(witnesses_, std::nullopt);
}

bool Tableau::open_root(const Formulas& formulas, std::optional<Formula> more) try {
  budget_.check();
  place_.resize(table_.size());
  const std::size_t given = table_.everywhere().size();
  const std::size_t count = given + formulas.size() + (more ? 1 : 0);
  const auto wanted = [&](std::size_t i) {
    if (i < given) return table_.everywhere()[i];
    return i - given < formulas.size() ? formulas[i - given] : *more;
  };
  std::size_t shared = 0;
  while (shared < std::min(count, assumed_.size()) && assumed_[shared].first == wanted(shared)) ++shared;
  if (shared < assumed_.size()) undo(assumed_[shared].second);
  assumed_.resize(shared);
  for (; shared < count; ++shared) {
    if (!assume(wanted(shared))) return false;
  }
  const std::size_t height = trail_.size();
  const bool is_open = complete(0);
  undo(height);
  if (is_open) known_open_ = height;
  provisional_.clear();
  return is_open;
} catch (...) {
  reset();
  throw;
}

bool Tableau::assume(Formula formula) {
  const std::size_t height = trail_.size();
  if (expand(formula, 0)) {
    undo(height);
    return false;
  }
  assumed_.emplace_back(formula, height);
  return true;
}

void Tableau::reset() {
  undo(0);
  start_ = depth_ = 0;
  assumed_.clear();
  witnesses_.reset();
  outcomes_.clear();
  provisional_.clear();
}

Tableau::Clash Tableau::add(Formula formula, Choices choices) {
  if (formula == ~FormulaTable::truth) return choices;
  if (holds(~formula)) return choices | trail_[place_[index(~formula)] - 1].choices;
  if (holds(formula)) return std::nullopt;
  const Structure& f = table_[formula];
  if (f.shape == Shape::Any) disjunctions_.push_back(trail_.size());
  if (f.is_restriction()) restrictions_.push_back({trail_.size(), f.has_value});
  trail_.push_back({formula, place_[index(formula)], choices});
  place_[index(formula)] = static_cast<std::uint32_t>(trail_.size());
  return std::nullopt;
}

// The rules without a choice: T⊓, and the unfolding of names.
Tableau::Clash Tableau::expand(Formula formula, Choices choices) {
  std::size_t next = trail_.size();
  if (const Clash clash = add(formula, choices)) return clash;
  for (; next < trail_.size(); ++next) {
    for (const Formula implied : table_[trail_[next].formula].implied) {
      if (const Clash clash = add(implied, choices)) return clash;
    }
  }
  return std::nullopt;
}

void Tableau::undo(std::size_t height) {
  for (; trail_.size() > height; trail_.pop_back())
    place_[index(trail_.back().formula)] = trail_.back().shadowed;
  while (!disjunctions_.empty() && disjunctions_.back() >= height) disjunctions_.pop_back();
  while (!restrictions_.empty() && restrictions_.back().place >= height) restrictions_.pop_back();
  known_open_ = std::min(known_open_, height);
}

// The rule F⊓: tries the branches of the current individual until one is open.
bool Tableau::complete(std::size_t first_disjunction) {
  std::vector<Choice> stack;
  for (;;) {
    budget_.check();
    const std::size_t disjunction =
        next_disjunction(stack.empty() ? first_disjunction : stack.back().disjunction + 1);
    Clash clash;
    if (disjunction < disjunctions_.size()) {
      stack.push_back({disjunction, trail_.size()});
      clash = bit(stack.size() - 1);  // as if an alternative had failed, which brings on the first
    } else if (clash = check_restrictions(); !clash) {
      return true;
    }
    if (!backjump(stack, *clash)) return false;
  }
}

std::size_t Tableau::next_disjunction(std::size_t from) const {
  for (; from < disjunctions_.size(); ++from) {
    const Formulas& alternatives = table_[trail_[disjunctions_[from]].formula].operands;
    if (std::none_of(alternatives.begin(), alternatives.end(), [&](Formula one) { return holds(one); }))
      break;
  }
  return from;
}

// Takes the next alternative of the last choice that the clash depends on. False if there is none.
bool Tableau::backjump(std::vector<Choice>& stack, Choices clash) {
  while (!stack.empty()) {
    Choice& choice = stack.back();
    const std::size_t level = stack.size() - 1;
    undo(choice.height);
    if ((clash & bit(level)) != 0) {
      choice.failures |= level <= last_bit ? clash & ~bit(level) : clash;
      const Entry disjunction = trail_[disjunctions_[choice.disjunction]];
      const Formulas& alternatives = table_[disjunction.formula].operands;
      if (choice.next < alternatives.size()) {
        const Clash next = expand(alternatives[choice.next++], disjunction.choices | bit(level));
        if (!next) return true;
        clash = *next;
        continue;
      }
      clash = choice.failures | disjunction.choices;
    }
    stack.pop_back();
  }
  return false;
}

// Checks each property that has a value, and a restriction that is not known to be met.
Tableau::Clash Tableau::check_restrictions() {
  if (witnesses_ && depth_ == 0) witnesses_->clear();
  absl::InlinedVector<Formula, 16> checked;
  const std::size_t first = std::max(start_, known_open_);
  for (std::size_t i = restrictions_.size(); i-- > 0 && restrictions_[i].place >= first;) {
    const Formula has_value = restrictions_[i].has_value;
    if (!holds(has_value) || std::find(checked.begin(), checked.end(), has_value) != checked.end()) continue;
    checked.push_back(has_value);
    if (const Clash clash = check_property(has_value)) return clash;
  }
  return std::nullopt;
}

Tableau::Clash Tableau::check_property(Formula has_value) {
  Choices choices = 0;
  Demands demands{table_[has_value].name};
  auto& [role, at_least, fewer_than, universal, existential] = demands;
  for (std::size_t i = restrictions_.size(); i-- > 0 && restrictions_[i].place >= start_;) {
    if (restrictions_[i].has_value != has_value) continue;
    const Entry& entry = trail_[restrictions_[i].place];
    const Structure& f = table_[entry.formula];
    choices |= entry.choices;
    if (f.shape == Shape::AtLeast && (!at_least || less(at_least, f.number))) at_least = f.number;
    if (f.shape == Shape::FewerThan && (!fewer_than || less(f.number, fewer_than))) fewer_than = f.number;
    if (f.shape == Shape::Only) universal.push_back(f.operands[0]);
    if (f.shape == Shape::Some) existential.push_back(f.operands[0]);
  }
  return open_successors(demands) ? Clash() : choices;
}

// The rules for ∀, ≥ and ≤ on one property that has a value.
bool Tableau::open_successors(const Demands& demands) {
  const auto& [role, at_least, fewer_than, universal, existential] = demands;
  if (fewer_than && !less(at_least, fewer_than)) return false;
  if (existential.empty()) {
    witness(role, universal);
    return open_successor(universal);
  }
  const std::optional<std::uint64_t> bound = fewer_than ? value_of(fewer_than) : std::nullopt;
  const bool must_share = bound && *bound <= existential.size();
  for (const Formula filler : existential) {
    Formulas label = universal;
    label.push_back(filler);
    if (!must_share) witness(role, label);
    if (!open_successor(std::move(label))) return false;
  }
  return !must_share || share_successors(demands, *bound - 1);
}

// Whether the existential fillers can be spread over so few successors. The paper merges only under ≤1, which
// is not enough once several defined names are negated.
bool Tableau::share_successors(const Demands& demands, std::size_t successors) {
  const Formulas& universal = demands.universal;
  const Formulas& existential = demands.existential;
  std::vector<Formulas> labels(successors, universal);
  std::vector<std::size_t> placed;  // the successor of each filler so far
  for (std::size_t next = 0; placed.size() < existential.size();) {
    const bool like_the_last = next > 0 && labels[next - 1].size() == universal.size();
    if (next < successors && !like_the_last) {
      labels[next].push_back(existential[placed.size()]);
      placed.push_back(next);
      if (open_successor(labels[std::exchange(next, 0)])) continue;
    }
    if (placed.empty()) return false;
    labels[placed.back()].pop_back();
    next = placed.back() + 1;
    placed.pop_back();
  }
  for (const Formulas& label : labels) {
    if (label.size() > universal.size()) witness(demands.role, label);
  }
  return true;
}

void Tableau::witness(Role role, const Formulas& label) {
  if (witnesses_ && depth_ == 0) witnesses_->push_back({role, label});
}

// A label that is met again below itself is blocked: it counts as open, unless the upper one then closes.
bool Tableau::open_successor(Formulas label) {
  budget_.check();
  label.insert(label.end(), table_.everywhere().begin(), table_.everywhere().end());
  if (label.empty()) return true;
  std::sort(label.begin(), label.end());
  label.erase(std::unique(label.begin(), label.end()), label.end());
  if (const auto [known, is_new] = outcomes_.try_emplace(label, Outcome::Pending); !is_new) {
    if (known->second == Outcome::Pending) known->second = Outcome::Blocking;
    return known->second != Outcome::Closed;
  }
  check_depth(++depth_);

  const std::size_t earlier = provisional_.size();
  const std::size_t first_disjunction = disjunctions_.size();
  const std::size_t parent = std::exchange(start_, trail_.size());
  const bool is_open =
      std::none_of(label.begin(), label.end(), [&](Formula one) { return expand(one, 0).has_value(); }) &&
      complete(first_disjunction);
  undo(std::exchange(start_, parent));
  --depth_;

  const Outcome before = std::exchange(outcomes_[label], is_open ? Outcome::Open : Outcome::Closed);
  if (is_open) {
    provisional_.push_back(std::move(label));
  } else if (before == Outcome::Blocking) {
    for (; provisional_.size() > earlier; provisional_.pop_back()) outcomes_.erase(provisional_.back());
  }
  return is_open;
}

}  // namespace surmise::match
