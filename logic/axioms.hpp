// Axioms as class inclusions, and as statements.
//
// A statement is a class expression that holds everywhere or nowhere: C ⊑ D is ∀∇.(¬C ⊔ D) and C(a) is
// ∃∇.({a} ⊓ C), with ∇ the universal role. `conjunction`, `disjunction` and `negation` of statements
// give the Boolean combinations of axioms.
#pragma once

#include "logic/term.hpp"

namespace surmise {

Axiom subclass_of(Concept sub, Concept super);
Axiom class_assertion(Concept type, Individual individual);
Axiom property_assertion(Role role, Individual subject, Individual object, bool positive = true);

// Whether the axiom says nothing but class inclusions: subclass, equivalence, disjointness, disjoint union,
// domain, range, and the (inverse) functionality and (ir)reflexivity of an object property.
bool is_inclusion(Axiom axiom);

// The SubClassOf axioms that together say the same as an inclusion.
Terms inclusions(Axiom axiom);

// Whether it is a class assertion, an object property assertion of either sign, or (in)equality of
// individuals.
bool is_assertion(Axiom axiom);

// An inclusion or an assertion as a statement in NNF.
Concept statement(Axiom axiom);

// The conjunction of the axioms' statements.
Concept statement(std::span<const Axiom> axioms);

// The statements that `type` holds of the individual, of something, and of everything.
Concept holds_of(Individual individual, Concept type);
Concept somewhere(Concept type);
Concept everywhere(Concept type);

}  // namespace surmise
