#include "reason/roles/role_box.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/scan.hpp"

namespace surmise::reason {
namespace {

bool is_disjointness(Axiom axiom) {
  return axiom.is(Kind::DisjointObjectProperties) || axiom.is(Kind::AsymmetricObjectProperty);
}

void add_inclusion(std::span<const Role> steps, Role super, std::vector<RoleInclusion>& out) {
  if (super.has(HasUniversalRole)) return;
  Terms plain;
  for (const Role step : steps) {
    if (step.has(HasUniversalRole)) {
      plain.insert(plain.end(), {hub_role(), inverse(hub_role())});
    } else {
      plain.push_back(step);
    }
  }
  out.push_back({std::move(plain), super});
}

void add_disjointness(Axiom axiom, Roles& roles) {
  if (axiom.has(HasUniversalRole)) return;
  RoleIds members;
  for (const Role role : axiom.operands()) {
    if (!role.has(HasEmptyRole)) members.push_back(roles.id(role));
  }
  if (axiom.is(Kind::AsymmetricObjectProperty) && !members.empty()) members.push_back(inverted(members[0]));
  roles.add_disjoint(members);
}

void add_to_hierarchy(Axiom axiom, RoleBox& box) {
  for (const RoleInclusion& inclusion : role_inclusions(axiom)) {
    RoleIds steps;
    for (const Role step : inclusion.steps) steps.push_back(box.roles.id(step));
    const RoleId super = box.roles.id(inclusion.super);
    if (steps.size() > 1) {
      box.chains.push_back({std::move(steps), super, axiom});
      continue;
    }
    box.roles.add_inclusion(steps[0], super);
    box.inclusions.emplace_back(steps[0], super);
    box.inclusions.emplace_back(inverted(steps[0]), inverted(super));
  }
}

}  // namespace

bool is_role_axiom(Axiom axiom) {
  const Kind kind = axiom.kind();
  return (kind >= Kind::SubObjectPropertyOf && kind <= Kind::InverseObjectProperties) ||
         (kind >= Kind::SymmetricObjectProperty && kind <= Kind::TransitiveObjectProperty);
}

std::vector<RoleInclusion> role_inclusions(Axiom axiom) {
  std::vector<RoleInclusion> found;
  if (is_disjointness(axiom)) return found;
  if (axiom.is(Kind::TransitiveObjectProperty)) {
    add_inclusion(std::array{axiom[0], axiom[0]}, axiom[0], found);
  } else if (axiom.is(Kind::SubObjectPropertyOf)) {
    const bool is_chain = axiom[0].is(Kind::ObjectPropertyChain);
    add_inclusion(is_chain ? axiom[0].operands() : axiom.operands().first(1), axiom[1], found);
  } else {
    Terms same(axiom.operands().begin(), axiom.operands().end());
    if (axiom.is(Kind::SymmetricObjectProperty)) same.push_back(same[0]);
    if (!axiom.is(Kind::EquivalentObjectProperties)) same[1] = inverse(same[1]);
    for (std::size_t i = 0; i < same.size(); ++i)
      add_inclusion({&same[i], 1}, same[(i + 1) % same.size()], found);
  }
  return found;
}

RoleBox read_role_box(std::span<const Axiom> axioms, const Budget& budget) {
  RoleBox box;
  scan(axioms, budget, [&](Axiom axiom) {
    if (is_role_axiom(axiom)) box.axioms.push_back(axiom);
  });
  sort_unique(box.axioms);
  for (const Axiom axiom : box.axioms) {
    budget.check();
    is_disjointness(axiom) ? add_disjointness(axiom, box.roles) : add_to_hierarchy(axiom, box);
  }
  box.roles.close(budget);
  for (Chain& chain : box.chains) {
    budget.check();
    chain.regular = box.roles.add_chain(chain.steps, chain.super);
  }
  box.has_hub = box.roles.find(hub_role()) != no_role;
  return box;
}

// No IRI has a space, so these are no names of an ontology.
Role hub_role() {
  return Term::atom(Kind::ObjectProperty, "<helper> to the hub");
}

Axiom hub_axiom() {
  return subclass_of(Term::thing(),
                     some(hub_role(), nominal(Term::atom(Kind::NamedIndividual, "<helper> hub"))));
}

}  // namespace surmise::reason
