// The inferences within one context (Kazakov, Krötzsch and Simančík, "The incredible ELK", 2014).
//
// A turn hears what the neighbours have told since the last, closes the label under the rules, and works out
// what to tell in return. It changes nothing that another turn reads, so many run at once without a lock.
#pragma once

#include "reason/saturation/graph.hpp"

namespace surmise::reason::saturation {

// What a turn leaves for the graph to take in, besides the context's new links.
struct Outcome {
  struct Told {
    std::uint32_t port;
    Atom fact;
  };
  std::vector<Told> told;
  RoleIds missing_ports;  // along which a successor may have to be told something
  bool has_grown = false;
  bool tells_successors = false;
  std::uint64_t work = 0;
};

// Which facts go into the key of a successor. It can have the others only as a guess that it shares with its
// other predecessors.
class Tracking {
 public:
  [[nodiscard]] bool tracks(Atom atom, const Rulebook& rules) const {
    return rules.kind(atom) != AtomKind::Guard || (atom < guards_.size() && guards_[atom]);
  }
  // Whether it is new.
  bool add(Atom guard) {
    if (guard >= guards_.size()) guards_.resize(guard + 1);
    const bool fresh = !guards_[guard];
    guards_[guard] = true;
    return fresh;
  }
  void drop_from(Atom first) { guards_.resize(std::min<std::size_t>(guards_.size(), first)); }

 private:
  std::vector<bool> guards_;
};

// One for each thread.
class Deriver {
 public:
  struct Setting {
    const Rulebook& rules;
    const Graph& graph;
    const Tracking& tracking;
    bool guesses;  // then a guard may be a guess, and ⊥ stays where it arises
  };

  void take_turn(const Setting& setting, ContextId id, Context& context, Outcome& outcome);

 private:
  void add(Atom atom, Reason reason) {
    if (!held_.insert(atom)) return;
    rules_->prefetch_start(atom);
    label_.push_back(atom);
    reasons_.push_back(reason);
  }
  void hear();
  void close();
  void fire(RuleId id, const Rule& rule);
  void try_conjunction(RuleId id, const Rule& rule);
  void add_link(Link::Kind kind, RoleId role, RuleId cause);
  [[nodiscard]] bool has_only_own_guards() const;
  void meet_existentials();
  void tell(Outcome& outcome);
  void tell_at(std::uint32_t index, Outcome& outcome);
  std::span<const Rule> all_universals();
  void review_successors(Outcome& outcome) const;

  const Setting* setting_ = nullptr;
  const Rulebook* rules_ = nullptr;
  Context* context_ = nullptr;
  std::uint64_t work_ = 0;

  // The label grows here, and is copied back at its final size.
  Atoms label_;
  std::vector<Reason> reasons_;  // of the atoms that are new in this turn
  AtomSet held_, told_;
  std::vector<Pending> pending_;
  std::vector<RuleId> existentials_;
  std::vector<Rule> new_universals_, universals_;
  bool has_universals_ = false;
  bool has_orders_ = false;
  std::uint32_t first_new_ = 0;
};

}  // namespace surmise::reason::saturation
