#include "interpolate/sharing.hpp"

#include <deque>

#include "calculus/clause.hpp"
#include "forget/ackermann/polarity.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/naming.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// Junctions that differ can still have many operands in common. With the commonest first, those are a common
// prefix, which a trie finds.
class Sharer {
 public:
  Sharer(const std::function<Concept()>& new_class, const Budget& budget)
      : new_class_(new_class), budget_(budget) {}

  Terms run(Terms statements) {
    for (const Concept statement : statements) count_uses(statement);
    for (const Concept junction : junctions_) {
      for (Prefix* prefix : prefixes_of(junction)) prefix->uses += uses_.at(junction);
    }
    for (Concept& statement : statements) statement = with_shared_parts(statement);
    return joined(statements, bounds_);
  }

 private:
  struct Prefix {
    Concept last;
    std::uint64_t uses = 0;
    Concept helper;
  };

  void count_uses(Concept c) {
    if (++uses_[c] > 1 || !has_monotone_parts(c)) return;
    if (is_junction(c)) junctions_.push_back(c);
    for (const Term operand : c.operands()) count_uses(operand);
  }

  std::vector<Prefix*> prefixes_of(Concept junction) {
    budget_.check();
    Terms operands(junction.operands().begin(), junction.operands().end());
    sort_stably(operands, [&](Concept a, Concept b) { return uses_.at(a) > uses_.at(b); });
    std::vector<Prefix*> path;
    for (const Concept operand : operands) {
      Prefix*& next = trie_[{junction.kind(), path.empty() ? nullptr : path.back(), operand}];
      if (next == nullptr) next = &prefixes_.emplace_back(Prefix{operand});
      path.push_back(next);
    }
    return path;
  }

  Concept shared(Concept c) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    if (is_junction(c)) return known_[c] = with_shared_prefixes(c);
    const Concept own = with_shared_parts(c);
    return known_[c] = is_worth_a_name(own.size(), uses_.at(c)) ? helper_for(own) : own;
  }

  Concept with_shared_parts(Concept c) {
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(shared(operand));
    return rebuild(c, std::move(operands));
  }

  Concept with_shared_prefixes(Concept junction) {
    const std::vector<Prefix*> path = prefixes_of(junction);
    Terms operands;
    for (std::size_t i = 0; i < path.size(); ++i) {
      Prefix& prefix = *path[i];
      operands.push_back(shared(prefix.last));
      const bool forks = i + 1 == path.size() || path[i + 1]->uses < prefix.uses;
      if (!prefix.helper && forks && is_worth_a_name(symbols_in(operands), prefix.uses))
        prefix.helper = helper_for(rebuild(junction, operands));
      if (prefix.helper) operands = {prefix.helper};
    }
    return rebuild(junction, std::move(operands));
  }

  static bool is_worth_a_name(std::uint64_t size, std::uint64_t uses) {
    return size >= tuning::smallest_shared_part && (uses - 1) * size > tuning::repetition_worth_a_helper;
  }

  Concept helper_for(Concept part) {
    const Concept helper = literal_for(part, new_class_());
    bounds_.push_back(everywhere(disjunction({opposite(helper), part})));
    return helper;
  }

  const std::function<Concept()>& new_class_;
  const Budget& budget_;
  TermMap<std::uint64_t> uses_;
  Terms junctions_;
  std::deque<Prefix> prefixes_;
  absl::flat_hash_map<std::tuple<Kind, const Prefix*, Concept>, Prefix*> trie_;
  TermMap<Concept> known_;
  Terms bounds_;
};

}  // namespace

Terms share_repeated_parts(const Terms& statements, const std::function<Concept()>& new_class,
                           const Budget& budget) {
  return Sharer(new_class, budget).run(statements);
}

}  // namespace surmise
