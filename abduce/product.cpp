#include "abduce/product.hpp"

#include <algorithm>

#include "abduce/tuning.hpp"
#include "filter/entailment.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

Concept selector(std::size_t factor, std::size_t alternative) {
  return helper_class(std::to_string(factor) + "." + std::to_string(alternative));
}

}  // namespace

Product::Product(const std::vector<Alternatives>& factors, const Terms& unwanted, Prover& prover,
                 const Knowledge* knowledge)
    : factors_(factors), unwanted_(unwanted), prover_(prover), knowledge_(knowledge), best_first_(factors) {
  for (const Alternatives& factor : factors) {
    if (factor.size() > 1) varying_.push_back(static_cast<std::uint32_t>(denials_.size()));
    Terms& denials = denials_.emplace_back();
    for (const Candidate& alternative : factor) denials.push_back(negation(alternative.statement));
  }
}

void Product::collect(std::size_t count) {
  while (members_.size() < count && !best_first_.exhausted()) {
    const std::size_t failures = seen_.size() - members_.size();
    if (failures > tuning::tolerated_combinations + 2 * members_.size()) break;
    // Small batches first: they show cheaply whether most combinations fail.
    const std::size_t missing = count - members_.size() + failures / 4;
    for (std::size_t taken = std::min(missing, std::max(tuning::first_combinations, 8 * seen_.size()));
         taken > 0; --taken) {
      if (auto picks = best_first_.next()) admit(std::move(*picks));
    }
    filter();
  }
  for (bool more = !best_first_.exhausted(); more && members_.size() < count;) {
    while (more && members_.size() < count) {
      auto picks = uncovered();
      more = picks.has_value();
      if (more) admit(std::move(*picks));
    }
    filter();
  }
}

Terms Product::statements(const Picks& picks) const {
  Terms chosen;
  for (std::size_t factor = 0; factor < picks.size(); ++factor)
    chosen.push_back(factors_[factor][picks[factor]].statement);
  return chosen;
}

void Product::admit(Picks picks) {
  prover_.budget().check();
  if (!seen_.insert(picks).second) {
    left_open_.push_back(std::move(picks));
    return;
  }
  if (!unwanted_.empty() && entails_any(statements(picks), unwanted_, prover_)) {
    ++unwanted_dropped_;
    return;
  }
  // An older member's proof stands if the newcomer is false in its model.
  for (Member& member : members_) {
    const auto picked = [&](Choice choice) { return picks[choice.first] == choice.second; };
    member.judged = member.judged && ranges::any_of(member.false_in_witness, picked);
  }
  members_.push_back({std::move(picks)});
}

void Product::filter() {
  for (std::size_t i = members_.size(); i-- > 0;) {
    if (members_[i].judged) continue;
    if (judge_member(members_[i]) == Truth::False)
      members_.erase(members_.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

Truth Product::judge_member(Member& member) {
  if (varying_.size() == 1 && factors_[varying_[0]][member.picks[varying_[0]]].independent) {
    member.judged = member.independent = true;  // reduce_factors has asked just this
    return Truth::True;
  }
  // Denying a member that differs in one factor denies that alternative, and with it most other members.
  std::vector<std::vector<bool>> denied;
  for (const Terms& denials : denials_) denied.emplace_back(denials.size());
  Terms query = statements(member.picks);
  member.false_in_witness.clear();
  std::vector<const Picks*> distant;
  for (const Member& other : members_) {
    std::size_t differences = 0;
    std::uint32_t differing = 0;
    for (std::size_t i = 0; i < varying_.size() && differences < 2; ++i) {
      if (other.picks[varying_[i]] == member.picks[varying_[i]]) continue;
      ++differences;
      differing = varying_[i];
    }
    if (differences > 1) distant.push_back(&other.picks);
    if (differences != 1) continue;
    denied[differing][other.picks[differing]] = true;
    member.false_in_witness.emplace_back(differing, other.picks[differing]);
    query.push_back(denials_[differing][other.picks[differing]]);
  }
  std::erase_if(distant, [&](const Picks* other) {
    return ranges::any_of(varying_, [&](std::uint32_t factor) { return denied[factor][(*other)[factor]]; });
  });
  // First try to deny every alternative that the remaining members bring: that needs no case analysis.
  const std::size_t needed = query.size();
  const std::size_t surely_false = member.false_in_witness.size();
  for (const Picks* other : distant) {
    for (const std::uint32_t factor : varying_) {
      const std::uint32_t pick = (*other)[factor];
      if (pick == member.picks[factor] || denied[factor][pick]) continue;
      denied[factor][pick] = true;
      member.false_in_witness.emplace_back(factor, pick);
      query.push_back(denials_[factor][pick]);
    }
  }
  Truth verdict = is_possible(query, prover_, knowledge_);
  if (verdict != Truth::True && !distant.empty()) {
    query.resize(needed);
    member.false_in_witness.resize(surely_false);
    for (const Picks* other : distant) {
      Terms parts;
      for (const std::uint32_t factor : varying_) {
        if ((*other)[factor] != member.picks[factor]) parts.push_back(denials_[factor][(*other)[factor]]);
      }
      query.push_back(disjunction(std::move(parts)));
    }
    verdict = is_possible(query, prover_, knowledge_);
  }
  member.judged = true;
  member.independent = verdict == Truth::True;
  return verdict;
}

// A helper class for each alternative says which the model picked.
std::optional<Picks> Product::uncovered() {
  Terms query;
  for (std::size_t factor = 0; factor < factors_.size(); ++factor) {
    Terms options;
    for (std::size_t i = 0; i < factors_[factor].size(); ++i) {
      options.push_back(selector(factor, i));
      query.push_back(disjunction({negation(options.back()), factors_[factor][i].statement}));
    }
    query.push_back(disjunction(std::move(options)));
  }
  const auto deny = [&](const Picks& picks, auto denial_of) {
    Terms parts;
    for (const std::uint32_t factor : varying_) parts.push_back(denial_of(factor, picks[factor]));
    query.push_back(disjunction(std::move(parts)));
  };
  for (const Member& member : members_)
    deny(member.picks, [&](std::size_t factor, std::size_t i) { return denials_[factor][i]; });
  for (const Picks& picks : left_open_)
    deny(picks, [](std::size_t factor, std::size_t i) { return negation(selector(factor, i)); });
  if (prover_.satisfiable(query) != Truth::True) return std::nullopt;
  Picks picks(factors_.size(), 0);
  for (const std::uint32_t factor : varying_) {
    while (picks[factor] + 1 < factors_[factor].size() &&
           prover_.reasoner().holds(selector(factor, picks[factor])) != Truth::True)
      ++picks[factor];
  }
  return picks;
}

std::vector<std::pair<Picks, bool>> Product::explanations() const {
  std::vector<std::pair<Picks, bool>> found;
  found.reserve(members_.size());
  for (const Member& member : members_) found.emplace_back(member.picks, member.independent);
  return found;
}

}  // namespace surmise
