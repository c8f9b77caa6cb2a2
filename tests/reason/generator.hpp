// Seeded random SROIQ axioms, and finite interpretations that evaluate them by the definitions alone.
#pragma once

#include <array>
#include <bit>
#include <map>
#include <random>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "tests/support/notation.hpp"

namespace surmise::testing {

// The seed decides which constructs appear, so that small logics get their share of cases.
class Generator {
 public:
  explicit Generator(unsigned seed) : random_(seed) {
    for (unsigned i = 0, count = 2 + pick(4); i < count; ++i)
      classes.push_back(notation::concept_of(std::string(1, static_cast<char>('A' + i))));
    for (unsigned i = 0, count = 1 + pick(3); i < count; ++i)
      properties.push_back(notation::role_of(std::string(1, static_cast<char>('r' + i))));
    for (unsigned i = 0, count = 2 + pick(4); i < count; ++i)
      individuals.push_back(notation::individual_of(std::string(1, static_cast<char>('a' + i))));
  }

  Terms classes, properties, individuals;

  unsigned pick(unsigned count) { return random_() % count; }
  Term one_of(const Terms& terms) { return terms[pick(terms.size())]; }
  Role role() { return inverses_ && pick(3) == 0 ? inverse(one_of(properties)) : one_of(properties); }

  // In NNF. Only queries get fixpoints, and seldom the ontology the universal role.
  Concept expression(unsigned depth, bool in_query = false) {
    const auto inner = [&] { return expression(depth - 1, in_query); };
    switch (depth == 0 ? pick(4) : pick(17)) {
      case 0:
      case 1: return one_of(classes);
      case 2: return negation(one_of(classes));
      case 3:
        if (!(nominals_ || in_query) || pick(2) == 0) return pick(3) == 0 ? Term::thing() : one_of(classes);
        return either(nominal(one_of(individuals)));
      case 4:
      case 5: return conjunction({inner(), inner()});
      case 6:
      case 7: return disjunction({inner(), inner()});
      case 12:
      case 13:
        if (counting_)
          return either(restriction(Kind::ObjectMaxCardinality, {number(1 + pick(2)), role(), inner()}));
        break;
      case 14:
        if (counting_ && pick(3) == 0) return either(Term::make(Kind::ObjectHasSelf, {role()}));
        break;
      case 15:
        if (pick(in_query ? 2 : 12) == 0) return either(somewhere(inner()));
        break;
      case 16:
        if (in_query && fixpoints_) return recursion(Kind::GreatestFixpoint);
        break;
      default: break;
    }
    return either(restriction(Kind::ObjectSomeValuesFrom, {role(), inner()}));
  }

  // Of OWL 2 EL, or with `horn` also with inverses and `only` where they leave nothing to choose.
  Concept horn_expression(unsigned depth, bool horn, bool required) {
    const Role along = horn ? role() : one_of(properties);
    switch (depth == 0 ? pick(4) : pick(12)) {
      case 0:
        if (nominals_ && pick(2) == 0) return nominal(one_of(individuals));
        if (counting_ && pick(3) == 0) return Term::make(Kind::ObjectHasSelf, {along});
        return pick(4) == 0 ? Term::thing() : one_of(classes);
      case 4:
      case 5:
      case 6:
        return conjunction(
            {horn_expression(depth - 1, horn, required), horn_expression(depth - 1, horn, required)});
      case 7:
        if (horn && required) return only(along, horn_expression(depth - 1, horn, required));
        if (pick(8) == 0) return somewhere(horn_expression(depth - 1, horn, required));
        [[fallthrough]];
      case 8:
      case 9:
      case 10: return some(along, horn_expression(depth - 1, horn, required));
      case 11: return some(along, pick(2) == 0 ? Term::thing() : classes[0]);  // so that some are repeated
      default: return one_of(classes);
    }
  }

  Axiom horn_axiom(bool horn) {
    const auto along = [&] { return horn ? role() : one_of(properties); };
    const auto sought = [&] { return horn_expression(pick(3), horn, false); };
    const auto required = [&] { return horn_expression(pick(3), horn, true); };
    switch (pick(24)) {
      case 0: return Term::make(Kind::SubObjectPropertyOf, {along(), along()});
      case 1:
      case 2:
        if (!hierarchy_) break;
        return Term::make(Kind::SubObjectPropertyOf,
                          {Term::make(Kind::ObjectPropertyChain, {along(), along()}), along()});
      case 3: return Term::make(Kind::ObjectPropertyDomain, {along(), required()});
      case 4:
        if (!horn && hierarchy_) break;  // OWL 2 EL restricts ranges above chains
        return Term::make(Kind::ObjectPropertyRange, {along(), required()});
      case 5: return subclass_of(conjunction({sought(), one_of(classes), one_of(classes)}), Term::nothing());
      case 6: return class_assertion(required(), one_of(individuals));
      case 7: return property_assertion(along(), one_of(individuals), one_of(individuals));
      case 8:
        if (!horn || !counting_) break;
        return Term::make(Kind::FunctionalObjectProperty, {along()});
      case 9:
      case 10:
      case 11: return Term::make(Kind::EquivalentClasses, {one_of(classes), horn_expression(2, horn, false)});
      case 12:
      case 13:
      case 14:
      case 15: return subclass_of(horn_expression(2, horn, false), required());
      default: break;
    }
    return subclass_of(one_of(classes), horn_expression(2, horn, true));
  }

  void add_classes(unsigned count) {
    for (; count > 0; --count) classes.push_back(notation::concept_of("C" + std::to_string(count)));
  }

  Concept recursion(Kind kind) {
    const Term variable = Term::atom(Kind::Variable, "X");
    const auto junction = [&] { return pick(2) == 0 ? Kind::ObjectUnionOf : Kind::ObjectIntersectionOf; };
    const Concept next = pick(3) == 0 ? restriction(junction(), {variable, expression(0)}) : variable;
    const Concept step =
        restriction(pick(2) == 0 ? Kind::ObjectSomeValuesFrom : Kind::ObjectAllValuesFrom, {role(), next});
    return fixpoint(kind, variable, restriction(junction(), {step, expression(1)}));
  }

  Axiom inclusion_or_assertion(bool in_query = false) {
    const auto part = [&](unsigned depth) { return expression(depth, in_query); };
    switch (pick(12)) {
      case 0:
      case 1:
      case 2: return Term::make(Kind::SubClassOf, {one_of(classes), part(2)});
      case 3:
      case 4: return Term::make(Kind::SubClassOf, {expression(pick(3)), part(pick(3))});
      case 5:
      case 6:
      case 7: return Term::make(Kind::ClassAssertion, {part(pick(3)), one_of(individuals)});
      case 8:
        return Term::make(pick(2) == 0 ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange,
                          {role(), part(1)});
      default:
        return Term::make(
            pick(6) == 0 ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion,
            {role(), one_of(individuals), one_of(individuals)});
    }
  }

  Axiom axiom() {
    switch (pick(20)) {
      case 0:
      case 1: return Term::make(Kind::EquivalentClasses, {one_of(classes), expression(2)});
      case 2:
        return Term::make(Kind::DisjointClasses, {one_of(classes), expression(pick(2)), one_of(classes)});
      case 3:
        if (!counting_ && !nominals_) break;
        return Term::make(pick(4) == 0 ? Kind::SameIndividual : Kind::DifferentIndividuals,
                          {one_of(individuals), one_of(individuals), one_of(individuals)});
      case 4:
        if (!counting_) break;
        return Term::make(static_cast<Kind>(static_cast<unsigned>(Kind::FunctionalObjectProperty) + pick(2)),
                          {role()});
      case 5:
      case 6:
      case 7:
        if (hierarchy_) return property_axiom();
        break;
      default: break;
    }
    return inclusion_or_assertion();
  }

  // A concept, or a Boolean combination of axioms. It has no least fixpoint.
  Concept query() {
    const auto claim = [&] {
      return pick(3) == 0 ? negation(statement(inclusion_or_assertion()))
                          : statement(inclusion_or_assertion(true));
    };
    switch (pick(5)) {
      case 0:
      case 1: return expression(pick(4), pick(2) == 0);
      case 2: return disjunction({claim(), conjunction({claim(), claim()})});
      default: return claim();
    }
  }

 private:
  Concept either(Concept expression) {
    return expression.has(HasFixpoint) || pick(2) == 0 ? expression : negation(expression);
  }
  static Concept restriction(Kind kind, std::initializer_list<Term> operands) {
    const Concept plain = Term::make(kind, operands);
    if (kind == Kind::ObjectMaxCardinality && plain.has(HasFixpoint)) return plain[2];
    return rebuild(plain, operands);
  }

  Axiom property_axiom() {
    switch (pick(8)) {
      case 0:
      case 1: return Term::make(Kind::SubObjectPropertyOf, {role(), role()});
      case 2:
      case 3:
        return Term::make(Kind::SubObjectPropertyOf,
                          {Term::make(Kind::ObjectPropertyChain, {role(), role()}), role()});
      case 4: return Term::make(Kind::TransitiveObjectProperty, {role()});
      case 5: return Term::make(Kind::DisjointObjectProperties, {role(), role()});
      default:
        return Term::make(static_cast<Kind>(static_cast<unsigned>(Kind::ReflexiveObjectProperty) + pick(4)),
                          {role()});
    }
  }

  std::mt19937 random_;
  bool inverses_ = pick(3) != 0;
  bool nominals_ = pick(2) == 0;
  bool counting_ = pick(2) == 0;
  bool hierarchy_ = pick(2) == 0;
  bool fixpoints_ = pick(2) == 0;
};

// Sets of elements are bit masks.
class Interpretation {
 public:
  explicit Interpretation(Generator& generator) : size_(1 + generator.pick(most)), all_((1U << size_) - 1) {
    for (const Term name : generator.classes) sets_[name] = generator.pick(all_ + 1);
    for (const Term name : generator.individuals) sets_[name] = 1U << generator.pick(size_);
    for (const Term name : generator.properties) {
      for (unsigned from = 0; from < size_; ++from) {
        const unsigned thinning = generator.pick(all_ + 1);
        relations_[name][from] = generator.pick(all_ + 1) & thinning;
      }
    }
  }

  unsigned members(Concept c) {
    unsigned set = 0;
    switch (c.kind()) {
      case Kind::Thing: return all_;
      case Kind::Nothing: return 0;
      case Kind::ObjectComplementOf: return all_ & ~members(c[0]);
      case Kind::ObjectIntersectionOf:
        for (const Concept part : c.operands()) set |= ~members(part);
        return all_ & ~set;
      case Kind::ObjectUnionOf:
      case Kind::ObjectOneOf:
        for (const Term part : c.operands()) set |= members(part);
        return set;
      case Kind::ObjectSomeValuesFrom: return at_least(1, c[0], members(c[1]));
      case Kind::ObjectAllValuesFrom: return all_ & ~at_least(1, c[0], ~members(c[1]));
      case Kind::ObjectMinCardinality: return at_least(*value_of(c[0]), c[1], members(c[2]));
      case Kind::ObjectMaxCardinality: return all_ & ~at_least(*value_of(c[0]) + 1, c[1], members(c[2]));
      case Kind::ObjectHasSelf:
        for (unsigned from = 0; from < size_; ++from) set |= relation(c[0])[from] & (1U << from);
        return set;
      case Kind::LeastFixpoint:
      case Kind::GreatestFixpoint:
        set = c.is(Kind::LeastFixpoint) ? 0 : all_;
        for (unsigned round = 0; round < size_; ++round) {
          sets_[c[0]] = set;
          set = members(c[1]);
        }
        return set;
      default: return sets_.at(c);
    }
  }

  bool satisfies(Axiom axiom) {
    if (is_inclusion(axiom) || is_assertion(axiom)) return members(statement(axiom)) != 0;
    const Relation first = relation(axiom[0]);
    switch (axiom.kind()) {
      case Kind::SubObjectPropertyOf: return !overlap(first, relation(axiom[1]), true);
      case Kind::TransitiveObjectProperty: return !overlap(compose(first, first), first, true);
      case Kind::SymmetricObjectProperty: return !overlap(first, relation(inverse(axiom[0])), true);
      case Kind::AsymmetricObjectProperty: return !overlap(first, relation(inverse(axiom[0])), false);
      default: return axiom.operands().size() == 1 || !overlap(first, relation(axiom[1]), false);
    }
  }

 private:
  static constexpr unsigned most = 5;
  using Relation = std::array<unsigned, most>;  // the successors of each element

  static bool overlap(const Relation& a, const Relation& b, bool with_complement) {
    unsigned common = 0;
    for (unsigned from = 0; from < most; ++from) common |= a[from] & (with_complement ? ~b[from] : b[from]);
    return common != 0;
  }

  static Relation compose(const Relation& a, const Relation& b) {
    Relation result{};
    for (unsigned from = 0; from < most; ++from) {
      for (unsigned via = 0; via < most; ++via) result[from] |= (a[from] >> via & 1U) * b[via];
    }
    return result;
  }

  Relation relation(Role role) {
    if (role == Term::universal_role()) return {all_, all_, all_, all_, all_};
    if (role.is(Kind::ObjectProperty)) return relations_.at(role);
    if (role.is(Kind::ObjectPropertyChain)) return compose(relation(role[0]), relation(role[1]));
    const Relation forward = relation(role[0]);
    Relation result{};
    for (unsigned from = 0; from < most; ++from) {
      for (unsigned to = 0; to < most; ++to) result[to] |= (forward[from] >> to & 1U) << from;
    }
    return result;
  }

  unsigned at_least(std::uint64_t count, Role role, unsigned fillers) {
    const Relation successors = relation(role);
    unsigned set = 0;
    for (unsigned from = 0; from < size_; ++from) {
      if (static_cast<unsigned>(std::popcount(successors[from] & fillers)) >= count) set |= 1U << from;
    }
    return set;
  }

  unsigned size_, all_;
  std::map<Term, unsigned> sets_;
  std::map<Term, Relation> relations_;
};

}  // namespace surmise::testing
