#include "reason/saturation/paths.hpp"

namespace surmise::reason::saturation {
namespace {

RoleIds backwards(const RoleIds& steps) {
  RoleIds result(steps.rbegin(), steps.rend());
  for (RoleId& step : result) step = inverted(step);
  return result;
}

bool returns_to_start(const Automaton& automaton) {
  return std::any_of(automaton.states.begin(), automaton.states.end(), [](const Automaton::State& state) {
    return std::any_of(state.transitions.begin(), state.transitions.end(),
                       [](Automaton::Transition transition) { return transition.to == 0; });
  });
}

}  // namespace

// The atoms of the states, with their rules. The start has none unless a path returns to it.
Atoms Paths::instantiate(const Automaton& automaton, Atom to, AtomKind kind, bool to_is_free, Term source) {
  const auto& states = automaton.states;
  to_is_free &= std::count_if(states.begin(), states.end(), [](const auto& one) { return one.accepts; }) == 1;
  Atoms atoms{returns_to_start(automaton) ? rules_.add_atom(kind) : no_atom};
  for (const Automaton::State& state : std::span(states).subspan(1)) {
    const bool is_target = state.accepts && (to_is_free || state.transitions.empty());
    atoms.push_back(is_target ? to : rules_.add_atom(kind));
    if (state.accepts && !is_target) rules_.add(atoms.back(), {.kind = Rule::Subsumer, .atom = to}, source);
  }
  for (std::size_t state = 0; state < states.size(); ++state) {
    if (atoms[state] == no_atom) continue;
    for (const auto [role, next] : states[state].transitions)
      rules_.add(atoms[state], {Rule::Universal, role, atoms[next]}, source);
  }
  return atoms;
}

// Null if single edges will do: the role is simple, or has too large an automaton and is composed instead.
const Automaton* Paths::automaton(RoleId role) {
  if (!rules_.is_old(role) || rules_.role_box().roles.simple(role)) return nullptr;
  if (const Automaton* known = rules_.automaton(role)) return known;
  compose_below(role);
  rules_.add(top, {Rule::Unsupported});  // no composed edge leads up to a predecessor and down again
  return nullptr;
}

void Paths::add_universal(Atom from, RoleId role, Atom to, AtomKind states, Term source) {
  const Automaton* known = automaton(role);
  if (known == nullptr) return rules_.add(from, {Rule::Universal, role, to}, source);
  const Atoms atoms = instantiate(*known, to, states, states == AtomKind::Guard, source);
  for (const auto [step, next] : known->states[0].transitions)
    rules_.add(from, {Rule::Universal, step, atoms[next]}, source);
}

// Each end of an edge has a marker that tells the other end, so nothing needs to hang on ⊤.
void Paths::add_domain(RoleId role, Atom to, Term source) {
  const auto add_edge = [&](RoleId step, Atom atom) {
    rules_.add(rules_.marker(inverted(step)), {.kind = Rule::Subsumer, .atom = atom}, source);
    rules_.add(rules_.marker(step), {Rule::Universal, step, atom}, source);
  };
  const bool starts_with_itself =
      !rules_.is_old(role) || rules_.role_box().roles.first_steps(role).size() == 1;
  const Automaton* known = starts_with_itself ? nullptr : automaton(inverted(role));
  if (known == nullptr) return add_edge(inverted(role), to);
  const Atoms atoms = instantiate(*known, to, AtomKind::Guard, false, source);
  for (const auto [step, next] : known->states[0].transitions) add_edge(step, atoms[next]);
}

void Paths::add_composition(const RoleIds& steps, RoleId super, Axiom source) {
  for (const auto& [path, result] : {std::pair(steps, super), std::pair(backwards(steps), inverted(super))}) {
    RoleId so_far = path[0];
    if (path.size() == 1) rules_.inventory.compositions.push_back({so_far, no_role, result, source});
    for (std::size_t next = 1; next < path.size(); ++next) {
      const RoleId longer = next + 1 == path.size() ? result : rules_.property({});
      rules_.inventory.compositions.push_back({so_far, path[next], longer, source});
      so_far = longer;
    }
  }
  for (const RoleId step : steps) compose_below(step);
}

// A step of a composition has to be an edge, even where it is a path.
void Paths::compose_below(RoleId role) {
  for (const Chain& chain : rules_.role_box().chains) {
    if (!rules_.implies(chain.super, role) && !rules_.implies(inverted(chain.super), role)) continue;
    const auto& known = rules_.inventory.compositions;
    const auto is_this = [&](const Composition& one) {
      return one.source == chain.axiom && one.result == chain.super;
    };
    if (std::none_of(known.begin(), known.end(), is_this))
      add_composition(chain.steps, chain.super, chain.axiom);
  }
}

}  // namespace surmise::reason::saturation
