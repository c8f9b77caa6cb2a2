#include "interpolate/hierarchy.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

Axiom subproperty_of(Role sub, Role super) {
  if (sub.is(Kind::ObjectInverseOf)) return subproperty_of(inverse(sub), inverse(super));
  return Term::make(Kind::SubObjectPropertyOf, {sub, super});
}

// A path between kept roles leaves and rejoins them at `neighbours`, so only those need linking.
void bridge(Term property, const TermSet& neighbours, Roles& roles, Terms& out) {
  for (const Role sub : roles.below(property)) {
    if (!neighbours.contains(sub)) continue;
    for (const Role super : roles.above(property)) {
      if (!neighbours.contains(super)) continue;
      if (sub != super) {
        out.push_back(subproperty_of(sub, super));
      } else if (roles.is_transitive(property)) {
        out.push_back(Term::make(Kind::TransitiveObjectProperty, {sub.has(HasInverse) ? inverse(sub) : sub}));
      }
    }
  }
}

}  // namespace

Terms kept_hierarchy(std::span<const Axiom> axioms, Roles& roles, const Forgotten& forgotten) {
  Terms out;
  Terms linked;
  TermSet neighbours;
  for (const Axiom axiom : axioms) {
    if (forgotten.spares(axiom) || use_of(axiom) == Use::None) continue;
    if (axiom.is(Kind::ObjectPropertyAssertion)) {
      for (const Role role : roles.least_kept_above(axiom[0]))
        out.push_back(property_assertion(role, axiom[1], axiom[2]));
      continue;
    }
    for (const Term property : signature(axiom)) {
      if (forgotten.contains(property)) {
        linked.push_back(property);
      } else {
        neighbours.insert({property, inverse(property)});
      }
    }
  }
  sort_unique(linked);
  for (const Term property : linked) bridge(property, neighbours, roles, out);
  return out;
}

}  // namespace surmise
