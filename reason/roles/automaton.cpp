#include "reason/roles/automaton.hpp"

#include "logic/ranges.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason {
namespace {

using State = Automaton::State;
using Transition = Automaton::Transition;
using StateId = std::uint32_t;

// An automaton with empty moves.
class Draft {
 public:
  static constexpr StateId start = 0;
  static constexpr StateId end = 1;

  [[nodiscard]] std::size_t size() const { return states_.size(); }
  void add_step(StateId from, RoleId role, StateId to) { states_[from].transitions.push_back({role, to}); }
  void add_empty_move(StateId from, StateId to) { empty_moves_[from].push_back(to); }

  // From one state to another through copies of the automata, one after the other.
  void add_path(StateId from, std::span<const Automaton* const> parts, StateId to) {
    for (const Automaton* part : parts) {
      const auto first = static_cast<StateId>(size());
      const auto next = static_cast<StateId>(first + part->states.size());
      states_.resize(next + 1);
      empty_moves_.resize(next + 1);
      add_empty_move(from, first);
      for (StateId state = 0; state < part->states.size(); ++state) {
        for (const auto [role, target] : part->states[state].transitions)
          add_step(first + state, role, first + target);
        if (part->states[state].accepts) add_empty_move(first + state, next);
      }
      from = next;
    }
    add_empty_move(from, to);
  }

  [[nodiscard]] Automaton without_empty_moves() const {
    Automaton result{std::vector<State>(size())};
    for (StateId state = 0; state < size(); ++state) {
      std::vector<bool> seen(size());
      seen[state] = true;
      for (std::vector<StateId> open{state}; !open.empty();) {
        const StateId next = open.back();
        open.pop_back();
        auto& own = result.states[state].transitions;
        own.insert(own.end(), states_[next].transitions.begin(), states_[next].transitions.end());
        for (const StateId to : empty_moves_[next]) {
          if (!seen[to]) open.push_back(to);
          seen[to] = true;
        }
      }
      result.states[state].accepts = seen[end];
    }
    return result;
  }

 private:
  std::vector<State> states_{2};
  std::vector<std::vector<StateId>> empty_moves_{2};
};

Automaton reachable_part(const Automaton& automaton) {
  constexpr StateId unseen = ~StateId{0};
  std::vector<StateId> renamed(automaton.states.size(), unseen);
  Automaton result{{automaton.states[0]}};
  renamed[0] = 0;
  for (StateId next = 0; next < result.states.size(); ++next) {
    std::vector<Transition> transitions = std::move(result.states[next].transitions);
    for (Transition& transition : transitions) {
      if (renamed[transition.to] == unseen) {
        renamed[transition.to] = static_cast<StateId>(result.states.size());
        result.states.push_back(automaton.states[transition.to]);
      }
      transition.to = renamed[transition.to];
    }
    ranges::sort(transitions);
    transitions.erase(std::unique(transitions.begin(), transitions.end()), transitions.end());
    result.states[next].transitions = std::move(transitions);
  }
  return result;
}

// The greatest relation in which one state can follow each move of another, and accepts if that does.
class Simulation {
 public:
  Simulation(const Automaton& automaton, const Roles& roles)
      : states_(automaton.states), roles_(roles), holds_(states_.size() * states_.size(), true) {
    for (bool changed = true; changed;) {
      changed = false;
      for (StateId big = 0; big < states_.size(); ++big) {
        for (StateId small = 0; small < states_.size(); ++small) {
          if (!simulates(big, small) || follows(states_[big], states_[small])) continue;
          holds_[big * states_.size() + small] = false;
          changed = true;
        }
      }
    }
  }

  [[nodiscard]] bool simulates(StateId big, StateId small) const {
    return holds_[big * states_.size() + small];
  }
  [[nodiscard]] bool covers(Transition big, Transition small) const {
    return simulates(big.to, small.to) && roles_.implies(small.role, big.role);
  }

 private:
  [[nodiscard]] bool follows(const State& big, const State& small) const {
    const auto is_followed = [&](Transition move) {
      return ranges::any_of(big.transitions, [&](Transition own) { return covers(own, move); });
    };
    return (big.accepts || !small.accepts) && ranges::all_of(small.transitions, is_followed);
  }

  const std::vector<State>& states_;
  const Roles& roles_;
  std::vector<bool> holds_;
};

// Merges the states that simulate each other, and drops each transition that another covers.
Automaton reduced(const Automaton& automaton, const Roles& roles) {
  const Simulation simulation(automaton, roles);
  const auto first_alike = [&](StateId state) {
    StateId first = 0;
    while (!simulation.simulates(first, state) || !simulation.simulates(state, first)) ++first;
    return first;
  };
  Automaton result;
  for (const State& state : automaton.states) {
    std::vector<Transition> kept;
    for (const Transition move : state.transitions) {
      if (ranges::any_of(kept, [&](Transition one) { return simulation.covers(one, move); })) continue;
      std::erase_if(kept, [&](Transition one) { return simulation.covers(move, one); });
      kept.push_back({move.role, first_alike(move.to)});
    }
    result.states.push_back({std::move(kept), state.accepts});
  }
  return reachable_part(result);
}

}  // namespace

Automaton Automaton::of_path(const RoleIds& steps) {
  Automaton result;
  for (const RoleId step : steps)
    result.states.push_back({{{step, static_cast<StateId>(result.states.size() + 1)}}});
  result.states.push_back({.accepts = true});
  return result;
}

const Automaton* Automata::of(RoleId role) const {
  const std::lock_guard lock(mutex_);
  return build(role);
}

const Automaton* Automata::build(RoleId role) const {
  const auto [place, fresh] = known_.try_emplace(role);
  std::optional<Automaton>& result = place->second;
  if (!fresh) return result ? &*result : nullptr;
  if (roles_.simple(role)) return &result.emplace(Automaton::of_path({role}));

  const Roles::Paths paths = roles_.paths(role);
  Draft draft;
  draft.add_step(Draft::start, role, Draft::end);
  if (paths.transitive) draft.add_empty_move(Draft::end, Draft::start);
  const auto add_all = [&](StateId from, const std::vector<RoleIds>& chains, StateId to) {
    for (const RoleIds& chain : chains) {
      std::vector<const Automaton*> parts;
      for (const RoleId step : chain) parts.push_back(build(step));
      if (ranges::count(parts, nullptr) > 0 || draft.size() > 4 * tuning::most_states) return false;
      draft.add_path(from, parts, to);
    }
    return true;
  };
  if (!add_all(Draft::start, paths.whole, Draft::end) || !add_all(Draft::start, paths.left, Draft::start) ||
      !add_all(Draft::end, paths.right, Draft::end))
    return nullptr;
  Automaton automaton = reachable_part(draft.without_empty_moves());
  if (automaton.states.size() > tuning::most_states) return nullptr;
  if (automaton.states.size() <= tuning::most_states_to_reduce) automaton = reduced(automaton, roles_);
  return &result.emplace(std::move(automaton));
}

}  // namespace surmise::reason
