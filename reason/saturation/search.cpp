#include "reason/saturation/search.hpp"

#include "logic/concepts.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

void Search::Conflict::add(const Conflict& other) {
  levels.insert(other.levels.begin(), other.levels.end());
  choices.insert(other.choices.begin(), other.choices.end());
  sources.insert(sources.end(), other.sources.begin(), other.sources.end());
  sort_unique(sources);
  is_proof &= other.is_proof;
  old_guess |= other.old_guess;
}

Verdict Search::run(std::span<const Concept> query, std::uint64_t last_step) {
  reviewed_ = inspected_.value_or(0);
  assumptions_.add(query, budget_);
  std::size_t tries = tuning::spare_cases +
                      (assumptions_.cases.empty() ? 0 : assumptions_.cases[0].disjunction.operands().size());

  while (saturation_.run(budget_, last_step) && (saturation_.guesses() || tries-- > 0)) {
    const bool clashes = !saturation_.clashes().empty();
    if (!clashes && (open_case() || open_choices())) continue;
    if (!clashes && !saturation_.guesses()) return is_model() ? success() : Verdict();
    const std::vector<Grounds> obstacles = clashes ? blame_clashes() : find_flaws();
    if (obstacles.empty()) return success();
    auto [shared, earliest] = diagnose(obstacles, clashes);
    const bool is_refuted =
        earliest && earliest->levels.empty() && earliest->is_proof && !earliest->old_guess;
    if (!shared.empty() && !is_refuted) return {.shared = std::move(shared)};
    Conflict& conflict = *earliest;
    if (recover(conflict)) continue;
    if (!conflict.is_proof || conflict.old_guess) return {.old_guess = conflict.old_guess};
    return {Truth::False, std::move(conflict.sources)};
  }
  return {.out_of_steps = true};
}

Search::Diagnosis Search::diagnose(std::span<const Grounds> obstacles, bool are_clashes) {
  Diagnosis found;
  std::set<Choice> blamed;
  for (const Grounds& grounds : obstacles) {
    // A flaw has many needless grounds, so its choices are tried first.
    if (!grounds.shared.empty() && (are_clashes || grounds.choices.empty())) {
      found.shared.insert(found.shared.end(), grounds.shared.begin(), grounds.shared.end());
      continue;
    }
    Conflict one = conflict_of(grounds);
    one.is_proof &= are_clashes;
    for (const Choice& choice : one.choices) {
      const auto level = level_of_.find(choice);
      if (level != level_of_.end() && level->second + 1 == one.depth()) blamed.insert(choice);
    }
    if (!found.earliest || one.depth() < found.earliest->depth()) found.earliest = std::move(one);
  }
  for (const Choice& choice : blamed) note_failure(choice);
  return found;
}

bool Search::open_case() {
  if (decided_ == assumptions_.cases.size()) return false;
  const auto parts = assumptions_.cases[decided_++].disjunction.operands();
  Terms branches(parts.begin(), parts.end());
  // An inclusion disturbs the most, so it is tried last.
  std::stable_partition(branches.begin(), branches.end(),
                        [](Concept one) { return is_statement(one, Kind::ObjectAllValuesFrom); });
  push({.branches = std::move(branches)});
  try_next();
  return true;
}

// Best last: the one that has clashed least in this context, then one that seems to hold anyway.
Atoms Search::ranked_disjuncts(Choice choice) const {
  const Context& context = saturation_.graph()[choice.first];
  const auto words = saturation_.rules().list(saturation_.rules()[choice.second].extra);
  std::vector<std::tuple<std::uint32_t, bool, std::uint32_t, std::size_t>> ranks;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const auto [here, anywhere] = penalties_.of(context, choice.second, words[i]);
    ranks.emplace_back(here, words[i + 1] == no_atom || !context.has(words[i + 1]), anywhere, i);
  }
  std::sort(ranks.rbegin(), ranks.rend());
  Atoms disjuncts;
  for (const auto& rank : ranks) disjuncts.push_back(words[std::get<3>(rank)]);
  return disjuncts;
}

// One choice for each context, since that often settles its others.
bool Search::open_choices() {
  if (!saturation_.guesses()) return false;
  const std::vector<ContextId>& changed = saturation_.graph().changed();
  std::vector<Choice> open;
  absl::flat_hash_set<ContextId> seen;
  for (const ContextId id : std::span(changed).subspan(reviewed_)) {
    if (saturation_.graph()[id].constraints.empty() || !seen.insert(id).second) continue;
    const std::optional<RuleId> rule = inspector_.open_disjunction(id);
    if (!rule) continue;
    open.emplace_back(id, *rule);
    const auto failures = failures_.find(open.back());
    const std::size_t disjuncts = saturation_.rules().list(saturation_.rules()[*rule].extra).size() / 2;
    if (failures == failures_.end() || failures->second < disjuncts) continue;
    push({.disjuncts = ranked_disjuncts(open.back()), .choices = {open.back()}});
    try_next();
    return true;
  }
  if (open.empty()) return false;
  push({.choices = open});
  reviewed_ = changed.size();
  for (const Choice& choice : open)
    saturation_.guess(choice.first, chosen_[choice] = ranked_disjuncts(choice).back(), choice.second);
  return true;
}

void Search::push(Level level) {
  level.mark = saturation_.mark();
  level.cases = assumptions_.cases.size();
  level.reviewed = reviewed_;
  for (const Choice& choice : level.choices) level_of_[choice] = levels_.size();
  levels_.push_back(std::move(level));
}

void Search::pop() {
  for (const Choice& choice : levels_.back().choices) level_of_.erase(choice);
  levels_.pop_back();
}

void Search::try_next() {
  const Level& level = levels_.back();
  if (level.branches.empty())
    return saturation_.guess(level.choices[0].first, chosen_[level.choices[0]] = level.disjuncts.back(),
                             level.choices[0].second);
  assumptions_.add({&level.branches.back(), 1}, budget_, assumptions_.cases[decided_ - 1].disjunction);
}

void Search::note_failure(Choice choice) {
  penalties_.add(saturation_.graph()[choice.first], choice.second, chosen_[choice]);
  ++failures_[choice];
}

bool Search::is_model() {
  if (!saturation_.has_doubts()) return true;
  return inspected_ &&
         inspector_.are_sufficient(std::span(saturation_.graph().changed()).subspan(*inspected_), budget_);
}

std::vector<Grounds> Search::find_flaws() {
  std::vector<Grounds> found;
  absl::flat_hash_set<ContextId> seen;
  for (const ContextId id : std::span(saturation_.graph().changed()).subspan(*inspected_)) {
    budget_.check();
    if (found.size() == tuning::obstacles_at_a_time) break;
    const std::optional<Flaw> flaw = seen.insert(id).second ? inspector_.flaw(id) : std::nullopt;
    if (!flaw) continue;
    Proof proof(saturation_);
    proof.add_instance(id);
    for (const RuleId rule : flaw->rules) proof.add_rule(id, rule);
    for (const std::uint32_t link : flaw->links) proof.add_link(id, link);
    found.push_back(proof.finish(budget_));
  }
  return found;
}

std::vector<Grounds> Search::blame_clashes() {
  std::vector<Grounds> found;
  const std::vector<ContextId>& clashes = saturation_.clashes();
  for (const ContextId id : std::span(clashes).first(
           std::min(clashes.size(), saturation_.guesses() ? tuning::obstacles_at_a_time : 1))) {
    Proof proof(saturation_);
    proof.add_instance(id);
    proof.add_fact(id, bottom);
    found.push_back(proof.finish(budget_));
  }
  return found;
}

// The cases come before all choices, so case i has level i.
Search::Conflict Search::conflict_of(const Grounds& grounds) const {
  Conflict conflict{.old_guess = grounds.guessed_root};
  for (const Term source : grounds.sources) {
    std::size_t level = 0;
    while (level < decided_ && assumptions_.cases[level].disjunction != source) ++level;
    level < decided_ ? void(conflict.levels.insert(level)) : conflict.sources.push_back(source);
  }
  const Graph& graph = saturation_.graph();
  for (const auto& choice : grounds.choices) {
    const auto level = level_of_.find(choice);
    level == level_of_.end() ? void(conflict.old_guess = true) : void(conflict.levels.insert(level->second));
    conflict.choices.insert(choice);
    // All instances of a context get the same disjunct, which rules out models unless there is only one.
    const Context& context = graph[choice.first];
    const bool is_root = graph.witness(choice.first).link == Graph::Witness::root &&
                         context.label[0] >= assumptions_.subject();
    conflict.is_proof &= context.is_individual || is_root;
  }
  return conflict;
}

// Goes back to the latest level of the conflict that has something left to try. If there is none, the
// conflict is left with what the whole search rests on.
bool Search::recover(Conflict& conflict) {
  for (bool is_passed_on = false; !conflict.levels.empty(); is_passed_on = true) {
    const std::size_t latest = conflict.levels.extract(std::prev(conflict.levels.end())).value();
    while (levels_.size() > latest + 1) pop();
    Level& level = levels_.back();
    saturation_.undo(level.mark);
    assumptions_.cases.resize(level.cases);
    decided_ = std::min(decided_, latest + 1);
    reviewed_ = level.reviewed;
    if (level.branches.empty() && level.disjuncts.empty()) {
      // `run` has blamed the choices of a conflict that comes straight from the graph.
      for (const Choice& choice : level.choices) {
        if (is_passed_on && conflict.choices.contains(choice)) note_failure(choice);
      }
      pop();
      return true;
    }
    level.failures.add(conflict);
    const bool is_case = !level.branches.empty();
    is_case ? level.branches.pop_back() : level.disjuncts.pop_back();
    if (!level.branches.empty() || !level.disjuncts.empty()) {
      try_next();
      return true;
    }
    conflict = std::move(level.failures);
    pop();
    if (is_case) conflict.add(conflict_of({{assumptions_.cases[--decided_].source}}));
  }
  return false;
}

Verdict Search::success() const {
  const Graph& graph = saturation_.graph();
  return {.truth = Truth::True,
          .label = graph[graph.find(assumptions_.subject())].label,
          .classes = saturation_.subsumers(assumptions_.subject())};
}

}  // namespace surmise::reason::saturation
