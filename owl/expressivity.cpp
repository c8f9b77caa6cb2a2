#include "owl/expressivity.hpp"

#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

enum Construct : unsigned {
  Negation = 1,  // or anything else that takes EL to ALC
  Transitivity = 2,
  Hierarchy = 4,
  ComplexRoles = 8,
  Nominals = 16,
  Inverses = 32,
  Functionality = 64,
  Numbers = 128,
  QualifiedNumbers = 256,
  Data = 512,
};

unsigned constructs_at_top_of(Term term) {
  using enum Kind;
  switch (term.kind()) {
    case ObjectUnionOf:
    case ObjectComplementOf:
    case ObjectAllValuesFrom:
    case DisjointUnion: return Negation;
    case TransitiveObjectProperty: return Transitivity;
    case SubObjectPropertyOf:
    case EquivalentObjectProperties: return Hierarchy;
    case ObjectPropertyChain:
    case ObjectHasSelf:
    case ReflexiveObjectProperty: return ComplexRoles;
    case IrreflexiveObjectProperty:
    case AsymmetricObjectProperty:
    case DisjointObjectProperties: return ComplexRoles | Negation;
    case ObjectHasValue: return Nominals;
    case ObjectOneOf: return term.operands().size() > 1 ? Nominals | Negation : Nominals;
    case ObjectInverseOf:
    case InverseObjectProperties:
    case SymmetricObjectProperty: return Inverses;
    case FunctionalObjectProperty: return Functionality;
    case InverseFunctionalObjectProperty: return Functionality | Inverses;
    case ObjectMinCardinality:
    case ObjectMaxCardinality:
    case ObjectExactCardinality: return term[2] == Term::thing() ? Numbers : QualifiedNumbers;
    case DataProperty:
    case Datatype: return Data;
    default: return 0;
  }
}

}  // namespace

std::string expressivity(std::span<const Axiom> axioms) {
  unsigned used = 0;
  for (const Term term : subterms(axioms)) used |= constructs_at_top_of(term);
  const auto has = [&](unsigned constructs) { return (used & constructs) != 0; };
  const std::string data = has(Data) ? "(D)" : "";
  if (!has(Negation | Inverses | Functionality | Numbers | QualifiedNumbers)) {
    return std::string("EL") + (has(Hierarchy) ? "H" : "") + (has(Nominals) ? "O" : "") +
           (has(Transitivity | ComplexRoles) ? "+" : "") + data;
  }
  std::string name = has(Transitivity | ComplexRoles) ? "S" : "ALC";
  if (has(ComplexRoles | Hierarchy)) name += has(ComplexRoles) ? 'R' : 'H';
  if (has(Nominals)) name += 'O';
  if (has(Inverses)) name += 'I';
  if (has(QualifiedNumbers | Numbers | Functionality))
    name += has(QualifiedNumbers) ? 'Q' : (has(Numbers) ? 'N' : 'F');
  return name + data;
}

}  // namespace surmise
