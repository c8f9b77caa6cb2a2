#include "normalise/fragment.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

constexpr unsigned beyond_alc =
    HasUniversalRole | HasEmptyRole | HasInverse | HasData | HasCounting | HasFixpoint;

bool is_alc(Axiom axiom, unsigned but_for = 0) {
  if (axiom.has(beyond_alc & ~but_for)) return false;
  switch (axiom.kind()) {
    case Kind::SubClassOf:
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:
    case Kind::DisjointUnion:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange: return !axiom.has(HasIndividual);
    case Kind::ClassAssertion: return !axiom[0].has(HasIndividual) && axiom[1].is(Kind::NamedIndividual);
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion:
      return axiom[1].is(Kind::NamedIndividual) && axiom[2].is(Kind::NamedIndividual);
    default: return false;
  }
}

Use use_of_class_axiom(Axiom axiom, unsigned allowed = 0) {
  if (axiom.has(HasIndividual) && !atoms_of({&axiom, 1}, Kind::AnonymousIndividual).empty()) return Use::None;
  const Axiom plain = rewritten(axiom);
  if (!plain.has(HasCounting)) return is_alc(plain, allowed) ? Use::Rewritten : Use::InPart;
  Terms operands;
  for (const Term operand : plain.operands())
    operands.push_back(operand.has(HasCounting) ? nnf(operand) : operand);
  return is_alc(Term::make(plain.kind(), operands), allowed) ? Use::Rewritten : Use::InPart;
}

}  // namespace

Use use_of(Axiom axiom) {
  if (is_alc(axiom)) return Use::Alc;
  if (axiom.has(HasFixpoint)) return Use::None;
  const bool built_in_role = axiom.has(HasUniversalRole | HasEmptyRole);
  switch (axiom.kind()) {
    case Kind::SubObjectPropertyOf:
      if (is_chain(axiom)) return Use::None;
      [[fallthrough]];
    case Kind::EquivalentObjectProperties:
    case Kind::TransitiveObjectProperty:
      if (built_in_role) return Use::None;
      return axiom.has(HasInverse) ? Use::InPart : Use::Rewritten;
    case Kind::InverseObjectProperties: return built_in_role ? Use::None : Use::InPart;
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion: return built_in_role ? Use::None : use_of_class_axiom(axiom);
    case Kind::SubClassOf:
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:
    case Kind::DisjointUnion:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
    case Kind::ClassAssertion: return use_of_class_axiom(axiom);
    default: return Use::None;
  }
}

Use use_with_paths(Axiom axiom) {
  const Use plain = use_of(axiom);
  if (plain <= Use::Rewritten || axiom.has(HasUniversalRole | HasEmptyRole)) return plain;
  if (is_functionality(axiom)) return Use::InPart;
  if (is_chain(axiom) || axiom.is(Kind::SymmetricObjectProperty)) return Use::Rewritten;
  if (plain == Use::None) return plain;
  return is_inclusion(axiom) || is_assertion(axiom) ? use_of_class_axiom(axiom, HasInverse) : Use::Rewritten;
}

Axiom rewritten(Axiom axiom) {
  if (axiom.is(Kind::DataPropertyDomain)) {
    const Term any_value = Term::atom(Kind::Datatype, "http://www.w3.org/2000/01/rdf-schema#Literal");
    return subclass_of(Term::make(Kind::DataSomeValuesFrom, {axiom[0], any_value}), axiom[1]);
  }
  if (!axiom.has(HasInverse) || !axiom[0].is(Kind::ObjectInverseOf)) return axiom;
  switch (axiom.kind()) {
    case Kind::ObjectPropertyDomain:
      return Term::make(Kind::ObjectPropertyRange, {inverse(axiom[0]), axiom[1]});
    case Kind::ObjectPropertyRange:
      return Term::make(Kind::ObjectPropertyDomain, {inverse(axiom[0]), axiom[1]});
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion:
      return property_assertion(axiom[0], axiom[1], axiom[2], axiom.is(Kind::ObjectPropertyAssertion));
    default: return axiom;
  }
}

}  // namespace surmise
