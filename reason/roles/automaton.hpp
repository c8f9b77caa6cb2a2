// The paths that imply a role, as a finite automaton (Horrocks, Kutz and Sattler, 2006).
//
// The textbook construction copies the automaton of each role into those of the roles above it, and grows
// exponentially with the depth of the hierarchy. Here each is reduced by simulation before it is copied,
// which leaves a few states for most properties of the Relation Ontology.
#pragma once

#include <map>
#include <mutex>
#include <optional>

#include "reason/roles/hierarchy.hpp"

namespace surmise::reason {

// It starts in state 0, which does not accept.
struct Automaton {
  // It is taken along any edge that implies the role.
  struct Transition {
    RoleId role;
    std::uint32_t to;
    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the generated comparison with 0 for a null pointer
    friend auto operator<=>(const Transition&, const Transition&) = default;
  };
  struct State {
    std::vector<Transition> transitions;
    bool accepts = false;
  };

  // For the one path that has exactly these steps.
  static Automaton of_path(const RoleIds& steps);

  std::vector<State> states;
};

// Builds each automaton when it is first asked for. Any thread may ask.
class Automata {
 public:
  explicit Automata(const Roles& roles) : roles_(roles) {}

  // Null if it would be too large. The automaton lasts as long as this does.
  const Automaton* of(RoleId role) const;

 private:
  const Automaton* build(RoleId role) const;

  const Roles& roles_;
  mutable std::mutex mutex_;
  mutable std::map<RoleId, std::optional<Automaton>> known_;
};

}  // namespace surmise::reason
