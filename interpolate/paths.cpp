#include "interpolate/paths.hpp"

#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

reason::RoleId id_in(const reason::RoleBox& box, Role role) {
  if (!role.is(Kind::ObjectInverseOf)) return box.roles.find(role);
  const reason::RoleId id = box.roles.find(role[0]);
  return id == reason::no_role ? id : reason::inverted(id);
}

}  // namespace

PropertyPaths::PropertyPaths(const Terms& axioms, const Budget& budget)
    : box_(reason::read_role_box(axioms, budget)), automata_(box_.roles), roles_(box_.roles.size()) {
  for (const Term property : signature(axioms)) {
    const reason::RoleId id = box_.roles.find(property);
    roles_[id] = property;
    roles_[reason::inverted(id)] = inverse(property);
  }
  for (const reason::Chain& chain : box_.chains) {
    if (!chain.regular) left_out_.insert(chain.axiom);
  }
}

bool PropertyPaths::is_simple(Role role) const {
  return box_.roles.simple(id_in(box_, role));
}

Terms PropertyPaths::composite_properties() const {
  Terms properties = signature(box_.axioms);
  std::erase_if(properties, [&](Term property) { return is_simple(property); });
  return properties;
}

const PropertyPaths::Automaton& PropertyPaths::of(Role role) {
  Automaton& result = known_[role];
  if (!result.empty()) return result;
  const reason::Automaton* found = is_simple(role) ? nullptr : automata_.of(id_in(box_, role));
  if (found == nullptr) {
    if (!is_simple(role)) {
      for (const Axiom chain : chains_behind(role)) left_out_.insert(chain);
    }
    return result = {{.steps = {{role, 1}}}, {.accepts = true}};
  }
  for (const auto& [transitions, accepts] : found->states) {
    State& state = result.emplace_back(State{.accepts = accepts});
    for (const auto [id, to] : transitions) state.steps.push_back({roles_[id], to});
  }
  return result;
}

Terms PropertyPaths::chains_behind(Role role) const {
  Terms found;
  TermSet seen;
  for (reason::RoleIds open{id_in(box_, role)}; !open.empty();) {
    const reason::RoleId next = open.back();
    open.pop_back();
    for (const auto& [steps, super, axiom, regular] : box_.chains) {
      const bool leads_there =
          box_.roles.implies(super, next) || box_.roles.implies(reason::inverted(super), next);
      if (!leads_there || !seen.insert(axiom).second) continue;
      found.push_back(axiom);
      open.insert(open.end(), steps.begin(), steps.end());
    }
  }
  return found;
}

bool is_property_inclusion(Axiom axiom) {
  return reason::is_role_axiom(axiom) && !axiom.has(HasUniversalRole | HasEmptyRole) &&
         !axiom.is(Kind::DisjointObjectProperties) && !axiom.is(Kind::AsymmetricObjectProperty);
}

Terms property_inclusions(Terms axioms) {
  std::erase_if(axioms, std::not_fn(is_property_inclusion));
  return axioms;
}

bool is_trivial(Axiom axiom) {
  return axiom.is(Kind::SubObjectPropertyOf) && axiom[1].has(HasUniversalRole);
}

bool has_several_steps(Axiom axiom) {
  return axiom.is(Kind::TransitiveObjectProperty) || is_chain(axiom);
}

}  // namespace surmise
