#include "logic/axioms.hpp"

#include <cassert>

#include "logic/concepts.hpp"

namespace surmise {
namespace {

void add_equivalences(std::span<const Concept> members, Terms& out) {
  for (std::size_t i = 1; i < members.size(); ++i) {
    out.push_back(subclass_of(members[0], members[i]));
    out.push_back(subclass_of(members[i], members[0]));
  }
}

void add_disjointness(std::span<const Concept> members, Terms& out) {
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Concept outside = Term::make(Kind::ObjectComplementOf, {members[i]});
    for (std::size_t j = 0; j < i; ++j) out.push_back(subclass_of(members[j], outside));
  }
}

Concept identity_statement(Axiom axiom) {
  const auto members = axiom.operands();
  Terms parts;
  for (std::size_t i = 1; i < members.size(); ++i) {
    if (axiom.is(Kind::SameIndividual)) {
      parts.push_back(holds_of(members[0], nominal(members[i])));
      continue;
    }
    for (std::size_t j = 0; j < i; ++j) parts.push_back(holds_of(members[j], negation(nominal(members[i]))));
  }
  return conjunction(std::move(parts));
}

}  // namespace

Axiom subclass_of(Concept sub, Concept super) {
  return Term::make(Kind::SubClassOf, {sub, super});
}

Axiom class_assertion(Concept type, Individual individual) {
  return Term::make(Kind::ClassAssertion, {type, individual});
}

Axiom property_assertion(Role role, Individual subject, Individual object, bool positive) {
  if (role.is(Kind::ObjectInverseOf)) return property_assertion(role[0], object, subject, positive);
  return Term::make(positive ? Kind::ObjectPropertyAssertion : Kind::NegativeObjectPropertyAssertion,
                    {role, subject, object});
}

bool is_inclusion(Axiom axiom) {
  const Kind kind = axiom.kind();
  return (kind >= Kind::SubClassOf && kind <= Kind::DisjointUnion) ||
         (kind >= Kind::ObjectPropertyDomain && kind <= Kind::IrreflexiveObjectProperty);
}

Terms inclusions(Axiom axiom) {
  assert(is_inclusion(axiom));
  const Concept thing = Term::thing();
  Terms out;
  switch (axiom.kind()) {
    case Kind::EquivalentClasses: add_equivalences(axiom.operands(), out); return out;
    case Kind::DisjointClasses: add_disjointness(axiom.operands(), out); return out;
    case Kind::DisjointUnion: {
      const auto members = axiom.operands().subspan(1);
      add_equivalences(
          std::array{axiom[0], members.size() == 1 ? members[0] : Term::make(Kind::ObjectUnionOf, members)},
          out);
      add_disjointness(members, out);
      return out;
    }
    case Kind::ObjectPropertyDomain: return {subclass_of(some(axiom[0], thing), axiom[1])};
    case Kind::ObjectPropertyRange: return {subclass_of(thing, only(axiom[0], axiom[1]))};
    case Kind::FunctionalObjectProperty: return {subclass_of(thing, at_most(number(1), axiom[0], thing))};
    case Kind::InverseFunctionalObjectProperty:
      return {subclass_of(thing, at_most(number(1), inverse(axiom[0]), thing))};
    case Kind::ReflexiveObjectProperty:
      return {subclass_of(thing, Term::make(Kind::ObjectHasSelf, {axiom[0]}))};
    case Kind::IrreflexiveObjectProperty:
      return {subclass_of(Term::make(Kind::ObjectHasSelf, {axiom[0]}), Term::nothing())};
    default: return {axiom};
  }
}

bool is_assertion(Axiom axiom) {
  return axiom.kind() >= Kind::SameIndividual && axiom.kind() <= Kind::NegativeObjectPropertyAssertion;
}

Concept statement(Axiom axiom) {
  assert(is_inclusion(axiom) || is_assertion(axiom));
  switch (axiom.kind()) {
    case Kind::SubClassOf: return everywhere(disjunction({negation(axiom[0]), nnf(axiom[1])}));
    case Kind::ClassAssertion: return holds_of(axiom[1], nnf(axiom[0]));
    case Kind::ObjectPropertyAssertion: return holds_of(axiom[1], some(axiom[0], nominal(axiom[2])));
    case Kind::NegativeObjectPropertyAssertion:
      return holds_of(axiom[1], only(axiom[0], negation(nominal(axiom[2]))));
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals: return identity_statement(axiom);
    default: return statement(inclusions(axiom));
  }
}

Concept statement(std::span<const Axiom> axioms) {
  Terms parts;
  for (const Axiom axiom : axioms) parts.push_back(statement(axiom));
  return conjunction(std::move(parts));
}

Concept holds_of(Individual individual, Concept type) {
  return type == Term::thing() ? type : somewhere(conjunction({nominal(individual), type}));
}

Concept somewhere(Concept type) {
  return some(Term::universal_role(), type);
}

Concept everywhere(Concept type) {
  return only(Term::universal_role(), type);
}

}  // namespace surmise
