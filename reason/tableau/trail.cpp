#include "reason/tableau/trail.hpp"

#include <algorithm>
#include <cassert>

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr Lit long_reason = ~Lit{0};  // as `first`; then `second` is where its size and literals stand

}  // namespace

Trail::Trail() : table_(tuning::first_slots_of_a_trail) {
  for (const std::uint32_t index : {0U, 1U})
    variables_.add({.key = {Meaning::Constant, 0, index}, .value = 1, .active = true});
}

std::size_t Trail::slot(const Slots& table, Key key) const {
  const std::size_t mask = table.size() - 1;
  constexpr std::uint64_t spread = 0x9E3779B97F4A7C15ULL;
  // One fact about eight consecutive nodes shares a cache line, since a large ABox is worked through in
  // order.
  constexpr std::uint32_t neighbours = 7U << 3U;
  const std::uint64_t hash = ((std::uint64_t{key.tagged & ~neighbours} << 32U) | key.object) * spread;
  std::size_t place = (((hash ^ (hash >> 32U)) * spread >> 32U) ^ ((key.tagged & neighbours) >> 2U)) & mask;
  while (table[place] != 0 && variables_[table[place]].key != key) place = (place + 1) & mask;
  return place;
}

// Entering the variables in their order lets `reset` take the last ones out without leaving gaps.
void Trail::grow() {
  table_.assign(table_.size() * 4, 0);
  for (std::uint32_t index = kept_; index < variables_.size(); ++index)
    table_[slot(table_, variables_[index].key)] = index;
}

std::uint32_t Trail::find_kept(Key key) const {
  return key.subject() < kept_subjects_ ? (*kept_table_)[slot(*kept_table_, key)] : 0;
}

Lit Trail::literal(Key key) {
  if (const std::uint32_t kept = find_kept(key); kept != 0) return kept * 2;
  if ((variables_.size() - kept_) * std::size_t{2} > table_.size()) grow();
  std::uint32_t& index = table_[slot(table_, key)];
  if (index == 0) index = variables_.add({.key = key});
  return index * 2;
}

Lit Trail::find(Key key) const {
  std::uint32_t index = find_kept(key);
  if (index == 0) index = table_[slot(table_, key)];
  return index == 0 ? no_lit : index * 2;
}

void Trail::keep_variables() {
  for (; kept_ < variables_.size(); ++kept_)
    kept_subjects_ = std::max(kept_subjects_, variables_[kept_].key.subject() + 1);
  kept_table_ = std::make_shared<const Slots>(std::exchange(table_, Slots(tuning::first_slots_of_a_trail)));
}

void Trail::seal() {
  assert(level() == 0);
  variables_.seal();
  table_ = Slots(tuning::first_slots_of_a_trail);
  release(assigned_, activated_, premises_, levels_, watchers_);
}

Reason Trail::because(std::span<const Lit> premises, Scope scope) {
  if (premises.size() <= 2)
    return {premises.empty() ? always : premises.front(), premises.size() < 2 ? always : premises.back(),
            scope};
  const auto start = static_cast<Lit>(premises_.size());
  premises_.push_back(static_cast<Lit>(premises.size()));
  premises_.insert(premises_.end(), premises.begin(), premises.end());
  return {long_reason, start, scope};
}

template <typename Visit>
void Trail::for_premises(Lit first, Lit second, Visit visit) const {
  if (first == long_reason) {
    for (const Lit lit : std::span(premises_).subspan(second + 1, premises_[second])) visit(lit);
  } else {
    visit(first);
    visit(second);
  }
}

bool Trail::imply(Lit lit, Reason reason) {
  if (failed_) return false;
  if (variables_[lit / 2].value == 0) {
    Variable& variable = variables_.edit(lit / 2);
    variable.value = variable.phase = 1 + (lit & 1U);
    variable.level = level();
    variable.first = reason.first;
    variable.second = reason.second;
    variable.scope = reason.scope;
    if (!levels_.empty()) assigned_.push_back(lit);
  } else if (is_false(lit)) {
    failed_ = true;
    conflict_.assign(1, lit ^ 1U);
    for_premises(reason.first, reason.second, [&](Lit premise) { conflict_.push_back(premise); });
    conflict_scope_ = reason.scope;
  }
  return !failed_;
}

void Trail::assume(Lit lit) {
  if (failed_ || is_true(lit)) return;
  if (imply(lit, {})) {
    variables_.edit(lit / 2).assumed = true;
  } else {
    refused_ = lit;
  }
}

bool Trail::activate(Lit lit) {
  assert(is_true(lit));
  const Variable& variable = variables_[lit / 2];
  if (variable.active) return false;
  variables_.edit(lit / 2).active = true;
  if (!levels_.empty()) activated_.push_back(lit);
  return true;
}

void Trail::open_level() {
  levels_.push_back({assigned_.size(), activated_.size(), premises_.size()});
}

void Trail::backtrack(std::uint32_t level) {
  if (level >= levels_.size()) return;
  const Level mark = levels_[level];
  for (const Lit lit : std::span(assigned_).subspan(mark.assigned)) {
    variables_.edit(lit / 2).value = 0;
    variables_.edit(lit / 2).assumed = false;
    if (level == 0) variables_.edit(lit / 2).phase = 0;
  }
  for (const Lit lit : std::span(activated_).subspan(mark.activated)) variables_.edit(lit / 2).active = false;
  assigned_.resize(mark.assigned);
  activated_.resize(mark.activated);
  premises_.resize(mark.premises);
  levels_.resize(level);
  propagated_ = std::min(propagated_, assigned_.size());
  failed_ = false;
  refused_ = no_lit;
}

void Trail::reset() {
  backtrack(0);
  clauses_.clear();
  watchers_.clear();
  if ((variables_.size() - kept_) * std::size_t{64} > table_.size()) {
    std::fill(table_.begin(), table_.end(), 0);
  } else {
    for (std::uint32_t index = variables_.size(); index-- > kept_;)
      table_[slot(table_, variables_[index].key)] = 0;
  }
  variables_.truncate(kept_);
}

std::uint32_t Trail::conflict_level() const {
  std::uint32_t highest = 0;
  for (const Lit lit : conflict_) highest = std::max(highest, level(lit));
  return highest;
}

// Resolves back to the first unique implication point.
Trail::LearnedClause Trail::analyse() {
  assert(conflict_level() > 1);
  const std::uint32_t last_level = conflict_level();
  LearnedClause learned{{no_lit}, conflict_scope_, 1};
  std::size_t open = 0;
  const auto meet = [&](Lit lit) {
    const Variable& variable = variables_[lit / 2];
    if (variable.level == 0 && lit != always) learned.scope = 0;
    if (variable.level == 0 || variable.seen) return;
    variables_.edit(lit / 2).seen = true;
    if (variable.level == last_level) {
      ++open;
    } else {
      learned.clause.push_back(lit ^ 1U);
    }
  };
  for (const Lit lit : conflict_) meet(lit);
  for (std::size_t place = last_level < level() ? levels_[last_level].assigned : assigned_.size();;) {
    const Lit lit = assigned_[--place];
    const Variable& variable = variables_[lit / 2];
    if (!variable.seen) continue;
    variables_.edit(lit / 2).seen = false;
    if (--open == 0) {
      learned.clause[0] = lit ^ 1U;
      break;
    }
    learned.scope = std::min(learned.scope, variable.scope);
    for_premises(variable.first, variable.second, meet);
  }
  minimise(learned);
  for (std::size_t i = 1; i < learned.clause.size(); ++i) {
    if (level(learned.clause[i]) > level(learned.clause[1])) std::swap(learned.clause[1], learned.clause[i]);
  }
  if (learned.clause.size() > 1) learned.level = level(learned.clause[1]);
  return learned;
}

// Drops each literal that the others imply in one step, and clears the marks of `analyse`.
void Trail::minimise(LearnedClause& learned) {
  const Lits all(learned.clause.begin() + 1, learned.clause.end());
  learned.clause.resize(1);
  for (const Lit lit : all) {
    const Variable& variable = variables_[lit / 2];
    bool implied = variable.first != always && variable.scope >= learned.scope;
    for_premises(variable.first, variable.second,
                 [&](Lit premise) { implied &= premise == always || variables_[premise / 2].seen; });
    if (!implied) learned.clause.push_back(lit);
  }
  for (const Lit lit : all) variables_.edit(lit / 2).seen = false;
}

Lits Trail::failed_assumptions() {
  Lits reached;
  const auto meet = [&](Lit lit) {
    const Variable& variable = variables_[lit / 2];
    if (variable.level == 0 || variable.seen) return;
    variables_.edit(lit / 2).seen = true;
    reached.push_back(lit);
  };
  for (const Lit lit : conflict_) meet(lit);
  Lits assumptions;
  if (refused_ != no_lit) assumptions.push_back(refused_);
  for (std::size_t i = 0; i < reached.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const Variable& variable = variables_[reached[i] / 2];
    if (variable.assumed) assumptions.push_back(reached[i]);
    for_premises(variable.first, variable.second, meet);
  }
  for (const Lit lit : reached) variables_.edit(lit / 2).seen = false;
  return assumptions;
}

void Trail::watch(Lit lit, std::uint32_t clause) {
  variables_.edit(lit / 2).watched = true;
  watchers_[lit].push_back(clause);
}

void Trail::imply_first(const Clause& clause) {
  const auto start = static_cast<Lit>(premises_.size());
  premises_.push_back(static_cast<Lit>(clause.lits.size() - 1));
  for (const Lit lit : std::span(clause.lits).subspan(1)) premises_.push_back(lit ^ 1U);
  imply(clause.lits[0], {long_reason, start, clause.scope});
}

void Trail::learn(const LearnedClause& learned) {
  assert(level() >= learned.level);
  if (clauses_.size() >= tuning::most_learned_clauses) forget_long_clauses();
  Clause clause{learned.clause, learned.scope};
  if (clause.lits.size() == 1) clause.lits.push_back(never);
  imply_first(clause);
  for (const std::size_t i : {0U, 1U}) watch(clause.lits[i], static_cast<std::uint32_t>(clauses_.size()));
  clauses_.push_back(std::move(clause));
}

void Trail::forget_long_clauses() {
  std::reverse(clauses_.begin(), clauses_.end());
  std::stable_sort(clauses_.begin() + tuning::most_learned_clauses / 8, clauses_.end(),
                   [](const Clause& a, const Clause& b) { return a.lits.size() < b.lits.size(); });
  clauses_.resize(tuning::most_learned_clauses / 2);
  std::reverse(clauses_.begin(), clauses_.end());
  watchers_.clear();
  for (std::uint32_t index = 0; index < clauses_.size(); ++index) {
    for (const std::size_t i : {0U, 1U}) watch(clauses_[index].lits[i], index);
  }
}

void Trail::visit_watchers(Lit falsified) {
  const auto found = watchers_.find(falsified);
  if (found == watchers_.end()) return;
  std::vector<std::uint32_t> list = std::move(found->second);
  std::erase_if(list, [&](std::uint32_t index) {
    Lits& lits = clauses_[index].lits;
    if (lits[0] == falsified) std::swap(lits[0], lits[1]);
    if (failed_ || is_true(lits[0])) return false;
    const auto open = std::find_if(lits.begin() + 2, lits.end(), [&](Lit lit) { return !is_false(lit); });
    if (open == lits.end()) {
      imply_first(clauses_[index]);
      return false;
    }
    std::swap(lits[1], *open);
    watch(lits[1], index);
    return true;
  });
  watchers_[falsified] = std::move(list);
}

void Trail::propagate() {
  if (clauses_.empty()) propagated_ = assigned_.size();
  while (propagated_ < assigned_.size() && !failed_) {
    const Lit lit = assigned_[propagated_++];
    if (variables_[lit / 2].watched) visit_watchers(lit ^ 1U);
  }
}

}  // namespace surmise::reason::tableau
