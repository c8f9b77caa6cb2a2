#include "interpolate/hierarchy.hpp"

#include "forget/ackermann/polarity.hpp"
#include "interpolate/paths.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

Axiom subproperty_of(Role sub, Role super) {
  if (sub.is(Kind::ObjectInverseOf)) return subproperty_of(inverse(sub), inverse(super));
  return Term::make(Kind::SubObjectPropertyOf, {sub, super});
}

Axiom functional_property(Role role) {
  return Term::make(
      role.has(HasInverse) ? Kind::InverseFunctionalObjectProperty : Kind::FunctionalObjectProperty,
      {property_of(role)});
}

// A path between kept roles leaves and rejoins them at `neighbours`, so only those need linking.
void bridge(Term property, const TermSet& neighbours, Roles& roles, Terms& out) {
  for (const Role sub : roles.below(property)) {
    if (!neighbours.contains(sub)) continue;
    for (const Role super : roles.above(property)) {
      if (neighbours.contains(super) && sub != super) out.push_back(subproperty_of(sub, super));
    }
  }
}

Terms bridges(const Terms& hierarchy, Roles& roles, const Forgotten& forgotten) {
  Terms linked;
  TermSet neighbours;
  for (const Axiom axiom : hierarchy) {
    if (forgotten.spares(axiom)) continue;
    for (const Term property : signature(axiom)) {
      if (forgotten.contains(property)) {
        linked.push_back(property);
      } else {
        neighbours.insert({property, inverse(property)});
      }
    }
  }
  sort_unique(linked);
  Terms out;
  for (const Term property : linked) bridge(property, neighbours, roles, out);
  return out;
}

// Without an inverse, where the axiom can say the same of the property itself.
Axiom straightened(Axiom axiom) {
  if (const Role role = functional_role(axiom)) return functional_property(role);
  const bool is_characteristic =
      axiom.kind() >= Kind::ReflexiveObjectProperty && axiom.kind() <= Kind::TransitiveObjectProperty;
  return is_characteristic ? Term::make(axiom.kind(), {property_of(axiom[0])}) : rewritten(axiom);
}

}  // namespace

Terms hierarchy_of(std::span<const Axiom> axioms) {
  Terms hierarchy;
  for (const Axiom axiom : axioms) {
    if (!is_property_inclusion(axiom)) continue;
    for (const auto& [steps, super] : reason::role_inclusions(axiom)) {
      if (steps.size() == 1 && steps.front() != super)
        hierarchy.push_back(subproperty_of(steps.front(), super));
    }
  }
  sort_unique(hierarchy);
  return hierarchy;
}

Role functional_role(Axiom axiom) {
  if (axiom.has(HasUniversalRole | HasEmptyRole)) return {};
  if (axiom.is(Kind::InverseFunctionalObjectProperty)) return inverse(axiom[0]);
  return axiom.is(Kind::FunctionalObjectProperty) ? axiom[0] : Role();
}

Terms kept_hierarchy(std::span<const Axiom> axioms, Roles& roles, const Forgotten& forgotten) {
  Terms out = bridges(hierarchy_of(axioms), roles, forgotten);
  for (const Axiom axiom : axioms) {
    if (const Role role = functional_role(axiom); role && !forgotten.spares(role)) {
      for (const Role sub : roles.greatest_kept_below(role, role)) out.push_back(functional_property(sub));
    } else if (axiom.is(Kind::ObjectPropertyAssertion) && !forgotten.spares(axiom)) {
      for (const Role super : roles.least_kept_above(axiom[0]))
        out.push_back(property_assertion(super, axiom[1], axiom[2]));
    }
  }
  return out;
}

Synonyms::Synonyms(std::span<const Axiom> axioms, const Forgotten& forgotten) {
  const Terms hierarchy = hierarchy_of(axioms);
  Roles roles(hierarchy, forgotten);
  const auto rank = [&](Role role) {
    return std::tuple(!forgotten.spares(role), forgotten.spares(role) && role.has(HasInverse),
                      property_of(role), role.has(HasInverse));
  };
  for (const Term property : signature(hierarchy)) {
    if (!forgotten.contains(property)) continue;
    Role best = property;
    for (const Role role : roles.above(property)) {
      if (rank(role) < rank(best) && roles.implies(role, property)) best = role;
    }
    if (best != property) names_[property] = best;
  }
}

Axiom Synonyms::unified(Axiom axiom) const {
  const Axiom result = names_.empty() ? axiom : renamed(axiom);
  if (result == axiom) return axiom;
  // Members that have become one no longer say that they are empty.
  const bool is_disjointness = axiom.is(Kind::DisjointClasses) || axiom.is(Kind::DisjointUnion) ||
                               axiom.is(Kind::DisjointObjectProperties);
  return is_disjointness && result.operands().size() < axiom.operands().size() ? Axiom()
                                                                               : straightened(result);
}

Term Synonyms::renamed(Term term) const {
  if (const auto found = names_.find(term); found != names_.end()) return found->second;
  if (is_atom(term.kind())) return term;
  if (term.is(Kind::ObjectInverseOf)) return inverse(renamed(term[0]));
  Terms operands;
  for (const Term operand : term.operands()) operands.push_back(renamed(operand));
  return Term::make(term.kind(), operands);
}

}  // namespace surmise
