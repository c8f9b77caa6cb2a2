// Follows the recorded inferences back from a fact to what it rests on.
#pragma once

#include "reason/saturation/saturation.hpp"

namespace surmise::reason::saturation {

// A context and one of its Disjunction rules.
using Choice = std::pair<ContextId, RuleId>;

// Together with the role axioms they imply the facts. Some of them may be needless.
struct Grounds {
  Terms sources;                // axioms and assumptions, each once
  std::vector<Choice> choices;  // those whose guessed disjunct was used
  Atoms shared;                 // what a successor took from a predecessor as a guess
  bool guessed_root = false;
};

class Proof {
 public:
  explicit Proof(const Saturation& saturation) : rules_(saturation.rules()), graph_(saturation.graph()) {}

  // That the context has an instance, and with an atom that this instance has it.
  void add_instance(ContextId id) { want({Goal::Instance, id}); }
  void add_fact(ContextId id, Atom atom) { want({Goal::Fact, id, atom}); }
  void add_rule(ContextId id, RuleId rule);
  void add_link(ContextId id, std::uint32_t link) { want({Goal::Link, id, link}); }

  Grounds finish(const Budget& budget);

 private:
  struct Goal {
    enum Kind : std::uint32_t { Fact, Link, Instance };
    Kind kind;
    ContextId context;
    std::uint32_t item = 0;
  };
  // A context's key is given by the predecessors through which the proof reaches it.
  struct Visit {
    std::vector<std::pair<ContextId, std::uint32_t>> arrivals;
    Atoms given;
    std::uint32_t lookups = 0;
    absl::flat_hash_map<Atom, std::uint32_t> places;  // made once there have been many lookups
  };

  void want(Goal goal);
  void prove_fact(ContextId id, Atom atom);
  void prove_link(ContextId id, std::uint32_t index);
  void prove_instance(ContextId id);
  void prove_given(ContextId parent, std::uint32_t index, Atom atom);
  void prove_told(ContextId teller, RoleId role, Atom atom);
  std::uint32_t place_of(ContextId id, Atom atom);

  const Rulebook& rules_;
  const Graph& graph_;
  std::vector<Goal> open_;
  absl::flat_hash_set<std::tuple<std::uint32_t, ContextId, std::uint32_t>> seen_;
  absl::flat_hash_map<ContextId, Visit> visits_;
  TermSet sources_;
  Grounds grounds_;
};

}  // namespace surmise::reason::saturation
