#include "normalise/chains.hpp"

#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"

namespace surmise {

Chains::Chains(std::span<const Axiom> role_axioms, const Budget& budget)
    : box_(reason::read_role_box(role_axioms, budget)), automata_(box_.roles), has_chain_(box_.roles.size()) {
  for (const reason::Chain& chain : box_.chains) {
    if (!chain.regular || !is_chain(chain.axiom)) continue;
    for (const reason::RoleId above : box_.roles.ancestors(chain.super))
      has_chain_[above] = has_chain_[reason::inverted(above)] = true;
  }
}

const reason::Automaton* Chains::automaton(Role role) const {
  const bool is_inverse = role.is(Kind::ObjectInverseOf);
  const reason::RoleId property = box_.roles.find(is_inverse ? role[0] : role);
  if (!has_chain_[property]) return nullptr;
  return automata_.of(is_inverse ? reason::inverted(property) : property);
}

Role Chains::role(reason::RoleId id) const {
  const Role property = box_.roles.property(id);
  return id % 2 == 0 ? property : inverse(property);
}

bool Chains::has_all_of(Axiom chain) const {
  const auto found = ranges::find(box_.chains, chain, &reason::Chain::axiom);
  return found != box_.chains.end() && found->regular &&
         ranges::all_of(box_.roles.ancestors(found->super), [&](reason::RoleId above) {
           return automata_.of(above) != nullptr && automata_.of(reason::inverted(above)) != nullptr;
         });
}

}  // namespace surmise
