// The role restrictions of a context. Each gets a context for its definer, and is combined with those others
// that could change what that context derives.
#pragma once

#include "calculus/rules.hpp"
#include "forget/resolution/redundancy.hpp"

namespace surmise {

class Context;
class Saturation;

class Successors {
 public:
  Successors(Context& owner, SupportSet& support, Redundancy& redundancy, Saturation& saturation);

  // Takes a given clause whose selected literal is a restriction.
  void select(const Premise& premise);
  void select(const Clause& rest, const Restriction& combined, Individual at);

  [[nodiscard]] bool has_pending() const { return !pending_.empty(); }
  // Works on the latest pending restriction. Returns a context that must go first, if any.
  Context* expand();
  // The successor of an expansion in a cycle has new wants.
  void catch_up(std::size_t expansion);

  // Frees what is kept for cycles.
  void clear() { in_cycles_ = {}; }

 private:
  // The clause `rest ∨ restriction(at)`.
  struct Expansion {
    void start_over(Concept support, Concept given);

    Clause rest;
    Restriction restriction;
    Individual at;
    Context* successor = nullptr;
    std::size_t wants_seen = 0;
    TermSet partners_seen;
  };

  std::vector<Combination> new_combinations(Expansion& expansion);
  void propagate(const Clause& rest, const Combination& combination, Individual at);
  bool absorb(Expansion& expansion, const std::vector<Combination>& combinations);
  bool absorb_conditionally(Expansion& expansion, const std::vector<Combination>& combinations);
  bool is_along_two_ways(Term twin);
  bool is_certain(Term universal, const Expansion& expansion);

  Context& owner_;
  SupportSet& support_;
  Redundancy& redundancy_;
  Saturation& saturation_;
  Background& background_;
  std::vector<Expansion> pending_;
  std::vector<Expansion> in_cycles_;
};

}  // namespace surmise
