#include "reason/tableau/theory.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/scan.hpp"
#include "reason/roles/restrictions.hpp"

namespace surmise::reason::tableau {
namespace {

class Compiler {
 public:
  explicit Compiler(Theory& theory)
      : theory_(theory), rules_(theory.rules), concepts_(rules_.concepts), roles_(concepts_.roles) {}

  void run(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget) {
    concepts_.reserve(axioms.size() / 2);
    roles_ = box.roles;
    for (const auto& [sub, super] : box.inclusions)
      rules_.add_consequence(concepts_.marker(sub), concepts_.marker(super));
    if (const RoleId empty = roles_.find(Term::empty_role()); empty != no_role)
      rules_.add_everywhere(concepts_.only(empty, bottom));
    if (box.has_hub) add(hub_axiom());
    scan(axioms, budget, [&](Axiom axiom) {
      if (is_logical_axiom(axiom.kind()) && !is_role_axiom(axiom) && is_countable(axiom)) add(axiom);
    });
  }

 private:
  void add_subclass(Concept sub, Concept super) {
    if (sub.is(Kind::Class) && !super.has(HasIndividual))
      return rules_.add_told(concepts_.compile(sub), super);
    const Code condition = concepts_.compile(sub);
    const Code consequence = concepts_.compile(super);
    if (sub.is(Kind::Class)) return rules_.add_consequence(condition, consequence);
    rules_.add_everywhere(concepts_.any_of({negated(condition), consequence}));
  }

  void add_equivalent(std::span<const Concept> members) {
    const auto named =
        std::find_if(members.begin(), members.end(), [](Concept c) { return c.is(Kind::Class); });
    for (const Concept member : members) {
      const Concept centre = named == members.end() ? members[0] : *named;
      if (member == centre) continue;
      add_subclass(centre, member);
      add_subclass(member, centre);
    }
  }

  void add_disjoint(std::span<const Term> members, Code (ConceptTable::*compile)(Term)) {
    Codes codes;
    for (const Term member : members) codes.push_back((concepts_.*compile)(member));
    rules_.add_disjoint(codes);
  }

  void add_property_assertion(Axiom axiom) {
    const bool positive = axiom.is(Kind::ObjectPropertyAssertion);
    const Code subject = concepts_.nominal(axiom[1]);
    if (positive && !axiom.has(HasUniversalRole | HasEmptyRole)) {
      theory_.edges.push_back({roles_.id(axiom[0]), subject, concepts_.nominal(axiom[2])});
      return;
    }
    const Code value = concepts_.compile(Term::make(Kind::ObjectHasValue, {axiom[0], axiom[2]}));
    rules_.add_consequence(subject, positive ? value : negated(value));
  }

  void add(Axiom axiom) {
    const auto parts = axiom.operands();
    switch (axiom.kind()) {
      case Kind::SubClassOf: add_subclass(axiom[0], axiom[1]); return;
      case Kind::EquivalentClasses: add_equivalent(parts); return;
      case Kind::DisjointClasses: add_disjoint(parts, &ConceptTable::compile); return;
      case Kind::DifferentIndividuals: add_disjoint(parts, &ConceptTable::nominal); return;
      case Kind::DisjointUnion:
        add_equivalent(std::array{axiom[0], Term::make(Kind::ObjectUnionOf, parts.subspan(1))});
        add_disjoint(parts.subspan(1), &ConceptTable::compile);
        return;
      case Kind::SameIndividual:
        for (const Individual other : parts.subspan(1)) {
          const Code same = concepts_.nominal(other);
          rules_.add_consequence(same, concepts_.nominal(parts[0]));
        }
        return;
      case Kind::ClassAssertion: {
        const Code subject = concepts_.nominal(axiom[1]);
        rules_.add_consequence(subject, concepts_.compile(axiom[0]));
        return;
      }
      case Kind::ObjectPropertyAssertion:
      case Kind::NegativeObjectPropertyAssertion: add_property_assertion(axiom); return;
      case Kind::ReflexiveObjectProperty:  // unlike Self in general, fine for a composite property
        if (axiom.has(HasUniversalRole | HasEmptyRole)) {
          rules_.add_everywhere(axiom.has(HasEmptyRole) ? bottom : top);
        } else {
          rules_.add_everywhere(concepts_.self(roles_.id(axiom[0])));
        }
        return;
      default:
        if (!is_inclusion(axiom)) return;
        for (const Axiom part : inclusions(axiom)) add_subclass(part[0], part[1]);
    }
  }

  Theory& theory_;
  Rules& rules_;
  ConceptTable& concepts_;
  Roles& roles_;
};

}  // namespace

Theory compile_theory(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget) {
  Theory theory;
  Compiler(theory).run(axioms, box, budget);
  return theory;
}

}  // namespace surmise::reason::tableau
