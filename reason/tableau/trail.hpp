// The propositional core: variables, their assignment with reasons, and conflict-driven clause learning.
//
// A literal is either active, which means that the model must bear it out, or merely implied. Learned clauses
// only imply: they prune the search without making the model larger.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "reason/tableau/shared.hpp"

namespace surmise::reason::tableau {

// Twice the variable, plus one for its negation.
using Lit = std::uint32_t;
using Lits = std::vector<Lit>;

constexpr Lit always = 0;
constexpr Lit never = 1;
constexpr Lit asserted = 2;  // true, but only of particular individuals
constexpr Lit no_lit = ~Lit{1};

// What a variable stands for. Nodes are Skolem terms, so the meaning outlasts backtracking.
enum class Meaning : std::uint8_t { Constant, Fact, Equal, Both, Child, Sibling, Root };
struct Key {
  Key(Meaning meaning, std::uint32_t first, std::uint32_t second)
      : tagged((first << 3U) | static_cast<std::uint32_t>(meaning)), object(second) {}
  [[nodiscard]] Meaning meaning() const { return static_cast<Meaning>(tagged & 7U); }
  [[nodiscard]] std::uint32_t subject() const { return tagged >> 3U; }
  friend bool operator==(Key, Key) = default;

  std::uint32_t tagged, object;
};

// The least depth of a node whose origin an inference relies on: 0 for an individual. A clause about one node
// that relies only on deeper nodes holds of every element.
using Scope = std::uint16_t;
constexpr Scope generic = 0xFFFF;

// The true literals that imply another. `Trail::because` makes one with more than two.
struct Reason {
  Lit first = always;
  Lit second = always;
  Scope scope = generic;
};

class Trail {
 public:
  struct LearnedClause {
    Lits clause;  // the literal to assert comes first
    Scope scope = generic;
    std::uint32_t level = 0;  // where it can be asserted
  };

  Trail();

  Lit literal(Key key);
  [[nodiscard]] Lit find(Key key) const;  // no_lit if it has not been made
  [[nodiscard]] Key key(Lit lit) const { return variables_[lit / 2].key; }

  [[nodiscard]] bool is_true(Lit lit) const {
    return lit < no_lit && variables_[lit / 2].value == 1 + (lit & 1U);
  }
  [[nodiscard]] bool is_false(Lit lit) const { return is_true(lit ^ 1U); }
  [[nodiscard]] bool is_active(Lit lit) const { return is_true(lit) && variables_[lit / 2].active; }
  [[nodiscard]] bool was_true(Lit lit) const {
    return lit < no_lit && variables_[lit / 2].phase == 1 + (lit & 1U);
  }
  [[nodiscard]] std::uint32_t level(Lit lit) const { return variables_[lit / 2].level; }
  [[nodiscard]] Lit first_reason(Lit lit) const { return variables_[lit / 2].first; }
  [[nodiscard]] std::uint32_t level() const { return static_cast<std::uint32_t>(levels_.size()); }
  // How many literals levels 1 to `level` have.
  [[nodiscard]] std::size_t assigned_up_to(std::uint32_t level) const {
    assert(level < levels_.size());
    return levels_[level].assigned;
  }

  Reason because(std::span<const Lit> premises, Scope scope = generic);
  // Makes the literal true, or records the conflict. Whether there is no conflict.
  bool imply(Lit lit, Reason reason);
  void assume(Lit lit);
  // Whether a true literal was not active before.
  bool activate(Lit lit);
  // Unit propagation through the clauses that have been learned.
  void propagate();
  [[nodiscard]] bool failed() const { return failed_; }

  void open_level();
  void backtrack(std::uint32_t level);
  // The variables made so far stay; `reset` drops the later ones, and all clauses.
  void keep_variables();
  void reset();
  void seal();

  // These three need a conflict. Level 1 holds the assumptions.
  [[nodiscard]] std::uint32_t conflict_level() const;
  LearnedClause analyse();
  Lits failed_assumptions();
  // Once the trail is back below the level of the conflict.
  void learn(const LearnedClause& learned);

 private:
  struct Variable {
    Key key;
    std::uint32_t level = 0;
    Lit first = always, second = always;
    Scope scope = generic;
    std::uint8_t value : 2 = 0;  // 0 for none, 1 for true, 2 for false
    std::uint8_t phase : 2 = 0;  // the last value
    bool active : 1 = false;
    bool assumed : 1 = false;
    bool seen : 1 = false;
    bool watched : 1 = false;
  };
  struct Level {
    std::size_t assigned, activated, premises;
  };
  struct Clause {
    Lits lits;  // the first two are watched
    Scope scope;
  };

  using Slots = std::vector<std::uint32_t>;  // open addressing; 0 is empty

  [[nodiscard]] std::size_t slot(const Slots& table, Key key) const;
  [[nodiscard]] std::uint32_t find_kept(Key key) const;
  void grow();
  template <typename Visit>
  void for_premises(Lit first, Lit second, Visit visit) const;
  void minimise(LearnedClause& learned);
  void watch(Lit lit, std::uint32_t clause);
  void visit_watchers(Lit falsified);
  void imply_first(const Clause& clause);
  void forget_long_clauses();

  Paged<Variable> variables_;
  Slots table_;
  std::shared_ptr<const Slots> kept_table_;
  std::uint32_t kept_ = 2;
  std::uint32_t kept_subjects_ = 0;  // no kept variable is about this node or a later one
  Lits assigned_, activated_, premises_;
  std::size_t propagated_ = 0;
  std::vector<Level> levels_;
  std::vector<Clause> clauses_;
  absl::flat_hash_map<Lit, std::vector<std::uint32_t>> watchers_;
  Lits conflict_;  // true literals that cannot all hold
  Scope conflict_scope_ = generic;
  Lit refused_ = no_lit;  // the assumption that was false already
  bool failed_ = false;
};

}  // namespace surmise::reason::tableau
