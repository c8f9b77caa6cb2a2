// Seeded small ontologies, each with an observation and names to forget. Link with surmise_owl.
#pragma once

#include <random>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "tests/support/notation.hpp"

namespace surmise::notation {

// Paths are inverses and chains.
enum class Constructs { Alc, Hierarchy, All, Paths };

struct Problem {
  Terms ontology;
  Terms observation;
  Terms forgotten;
  bool claims_weakest = true;
};

class Generator {
 public:
  Generator(unsigned seed, Constructs constructs) : random_(seed), constructs_(constructs) {}

  Problem problem() {
    Problem made{.claims_weakest = constructs_ != Constructs::All};
    for (unsigned count = 3 + below(5); count > 0; --count)
      made.ontology.push_back(below(4) == 0 ? assertion(2) : inclusion());
    if (constructs_ != Constructs::Alc) add_property_axioms(made.ontology);
    for (unsigned count = 1 + below(3) / 2; count > 0; --count) {
      made.observation.push_back(below(3) == 0 ? inclusion() : assertion(10));
      if (const Terms own = signature(made.observation.back()); !own.empty())
        made.forgotten.push_back(one_of(own));
    }
    for (const Term name : signature(made.ontology)) {
      if (below(4) == 0) made.forgotten.push_back(name);
    }
    for (const Axiom axiom : made.ontology) {
      if (!axiom.is(Kind::TransitiveObjectProperty) && !axiom[0].is(Kind::ObjectPropertyChain)) continue;
      for (const Term step : signature(axiom[0])) {
        if (std::count(made.forgotten.begin(), made.forgotten.end(), step) != 0) made.claims_weakest = false;
      }
    }
    return made;
  }

 private:
  unsigned below(std::size_t count) { return random_() % count; }
  Term one_of(const Terms& terms) { return terms[below(terms.size())]; }
  Role role() {
    return constructs_ >= Constructs::All && below(5) == 0 ? inverse(one_of(roles_)) : one_of(roles_);
  }

  Concept expression(unsigned depth) {
    const unsigned form = depth == 0 ? 0 : below(constructs_ == Constructs::All ? 12 : 9);
    if (form < 3) return one_of(classes_);
    const Role on = role();
    const Concept first = expression(depth - 1);
    switch (form) {
      case 3: return negation(first);
      case 4: return conjunction({first, expression(depth - 1)});
      case 5: return disjunction({first, expression(depth - 1)});
      case 6: return only(on, first);
      case 9: return some(on, nominal(one_of(individuals_)));
      case 10:
        return below(2) == 0 ? at_least(number(2), simple_, first) : at_most(number(1), simple_, first);
      case 11:
        return below(2) == 0 ? Term::make(Kind::ObjectHasSelf, {simple_}) : nominal(one_of(individuals_));
      default: return some(on, first);
    }
  }

  Axiom inclusion() {
    const unsigned left = below(3);
    const Concept sub = expression(left);
    return subclass_of(sub, expression(2 - left));
  }

  Axiom assertion(unsigned one_edge_in) {
    const Individual subject = one_of(individuals_);
    if (below(one_edge_in) != 0) return class_assertion(expression(below(3)), subject);
    const Role on = role();
    const Individual object = one_of(individuals_);
    return property_assertion(on, subject, object, below(5) != 0);
  }

  void add_property_axioms(Terms& axioms) {
    const Role other = role_of("r");
    if (constructs_ == Constructs::Paths) return add_paths(axioms);
    if (below(3) != 0) axioms.push_back(Term::make(Kind::SubObjectPropertyOf, {simple_, other}));
    if (below(2) == 0) axioms.push_back(Term::make(Kind::TransitiveObjectProperty, {other}));
    if (constructs_ != Constructs::All) return;
    if (below(3) == 0) axioms.push_back(Term::make(Kind::InverseObjectProperties, {other, role_of("t")}));
    if (below(3) == 0) axioms.push_back(Term::make(Kind::FunctionalObjectProperty, {simple_}));
    if (below(5) == 0) axioms.push_back(Term::make(Kind::SymmetricObjectProperty, {other}));
  }

  // All chains lead to r, so they are regular.
  void add_paths(Terms& axioms) {
    const Role upper = role_of("r");
    const Role step = below(4) == 0 ? inverse(simple_) : simple_;
    const std::vector<Terms> chains{{step, upper}, {upper, step}, {simple_, step}};
    for (const Terms& steps : chains) {
      if (below(3) == 0)
        axioms.push_back(
            Term::make(Kind::SubObjectPropertyOf, {Term::make(Kind::ObjectPropertyChain, steps), upper}));
    }
    if (below(4) == 0) axioms.push_back(Term::make(Kind::TransitiveObjectProperty, {upper}));
    if (below(4) == 0) axioms.push_back(Term::make(Kind::SymmetricObjectProperty, {simple_}));
    if (below(3) == 0)
      axioms.push_back(Term::make(Kind::InverseObjectProperties, {one_of(roles_), role_of("t")}));
  }

  std::mt19937 random_;
  Constructs constructs_;
  Terms classes_ = names("A B C D E");
  Terms roles_ = names("r s");
  Role simple_ = role_of("s");
  Terms individuals_{individual_of("a"), individual_of("b"), individual_of("c")};
};

}  // namespace surmise::notation
