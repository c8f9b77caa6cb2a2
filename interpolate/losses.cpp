#include "interpolate/losses.hpp"

#include "calculus/clause.hpp"
#include "interpolate/hierarchy.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

// What resolution works on.
class Exposure {
 public:
  Exposure(const ClauseSet& clauses, PropertyBox& box) : clauses_(clauses), box_(box) {
    for (const Concept clause : clauses.all()) {
      if (!clauses.is_open(clause)) continue;
      if (const Individual subject = subject_of(clause)) individuals.insert(subject);
      visit(clause);
    }
    for (const Axiom axiom : box.structure()) {
      if (axiom.is(Kind::ObjectPropertyAssertion) && has(axiom[0])) individuals.insert({axiom[1], axiom[2]});
    }
  }

  [[nodiscard]] bool has(Role role) const { return properties.contains(property_of(role)); }
  [[nodiscard]] bool is_empty() const { return properties.empty() && individuals.empty(); }

  TermSet properties;  // whose edges may lead to a copy
  TermSet individuals;
  TermSet existential;      // the roles of existential restrictions
  bool has_opaque = false;  // a forgotten name is inside something that the calculus cannot take apart

 private:
  void visit(Concept c) {
    if (is_atom(c.kind()) || !visited_.insert(c).second || !clauses_.is_open(c)) return;
    if (is_junction(c)) {
      for (const Concept part : c.operands()) visit(part);
    } else if (c.is(Kind::ObjectSomeValuesFrom) && !c[0].has(HasEmptyRole)) {
      existential.insert(c[0]);
      expose(c[0]);
      visit(c[1]);
    } else if (is_restriction(c) && !c[0].has(HasEmptyRole)) {
      expose_steps(c[0]);
      visit(c[1]);
    } else if (!is_negative(c) || !c[0].is(Kind::Class)) {
      has_opaque = true;
    }
  }

  void expose(Role role) {
    for (const Role super : box_.roles().above(role)) properties.insert(property_of(super));
  }

  void expose_steps(Role role) {
    if (!visited_.insert(role).second) return;
    for (const PropertyPaths::State& state : box_.paths().of(role)) {
      for (const PropertyPaths::Step& step : state.steps) {
        for (const Role sub : box_.roles().below(step.role)) expose(sub);
      }
    }
  }

  const ClauseSet& clauses_;
  PropertyBox& box_;
  TermSet visited_;
};

// The class expressions that an axiom makes true of some element, in NNF.
Terms demands_of(Axiom axiom) {
  if (axiom.is(Kind::ClassAssertion)) return {nnf(axiom[0])};
  if (axiom.is(Kind::DataPropertyDomain)) return {nnf(axiom[1])};
  Terms demands;
  for (const Axiom inclusion : is_inclusion(axiom) ? inclusions(axiom) : Terms())
    demands.push_back(disjunction({negation(inclusion[0]), nnf(inclusion[1])}));
  return demands;
}

bool has_nominal(Axiom axiom) {
  return (axiom.is(Kind::ClassAssertion) ? axiom[0] : axiom).has(HasIndividual) &&
         (axiom.is(Kind::ClassAssertion) || !is_assertion(axiom));
}

// Whether it speaks of the direction of edges, or of two properties on one edge.
bool looks_at_edges(Axiom axiom) {
  return axiom.has(HasInverse) || axiom.is(Kind::InverseObjectProperties) ||
         axiom.is(Kind::SymmetricObjectProperty) || axiom.is(Kind::AsymmetricObjectProperty) ||
         axiom.is(Kind::DisjointObjectProperties);
}

class RiskFinder {
 public:
  RiskFinder(const Terms& axioms, const ClauseSet& clauses, PropertyBox& box, bool with_witnesses)
      : axioms_(axioms),
        clauses_(clauses),
        box_(box),
        exposed_(clauses, box),
        with_witnesses_(with_witnesses) {
    find_merging_roles();
    find_split_properties();
  }

  Terms run() {
    Terms found = axioms_;
    std::erase_if(found, [&](Axiom axiom) { return !is_at_risk(axiom); });
    return found;
  }

 private:
  bool is_at_risk(Axiom axiom) {
    if (const Role role = functional_role(axiom)) return is_function_at_risk(role);
    if (reason::is_role_axiom(axiom)) return is_property_axiom_at_risk(axiom);
    const auto is_exposed = [&](Individual one) { return exposed_.individuals.contains(one); };
    switch (axiom.kind()) {
      case Kind::DLSafeRule:
      case Kind::HasKey: return !exposed_.individuals.empty();
      case Kind::SameIndividual: return ranges::any_of(axiom.operands(), is_exposed);
      case Kind::ObjectPropertyAssertion: return exposed_.has(axiom[0]) && use_of(axiom) == Use::None;
      case Kind::ReflexiveObjectProperty: return exposed_.has(axiom[0]);
      default: return is_class_axiom_at_risk(axiom);
    }
  }

  // The encoding is whole unless a subproperty shares the one successor, or that merges individuals.
  bool is_function_at_risk(Role role) {
    Roles& roles = box_.roles();
    const bool is_shared =
        ranges::any_of(roles.below(role), [&](Role sub) { return !roles.implies(role, sub); });
    if (clauses_.is_open(role)) return is_shared || merging_.contains(role) || valued_.contains(role);
    return (is_shared && exposed_.has(role)) || may_merge(role);
  }

  bool is_property_axiom_at_risk(Axiom axiom) {
    if (box_.paths().left_out().contains(axiom))
      return clauses_.is_open(axiom) || !exposed_.properties.empty();
    if (axiom.has(HasUniversalRole)) return !is_trivial(axiom) && !exposed_.properties.empty();
    return ranges::any_of(hierarchy_of({&axiom, 1}),
                          [&](Axiom link) { return split_.contains(property_of(link[0])); });
  }

  bool is_class_axiom_at_risk(Axiom axiom) {
    const bool is_beyond = axiom.has(HasCounting | HasUniversalRole | HasEmptyRole);
    if (!is_beyond && !has_nominal(axiom)) return false;
    if (is_beyond && exposed_.has_opaque && clauses_.is_open(axiom) && use_of(axiom) == Use::InPart)
      return true;
    return !exposed_.is_empty() && ranges::any_of(demands_of(axiom), [&](Concept c) { return may_fail(c); });
  }

  // Whether a copy may lack what its original has.
  bool may_fail(Concept c) {
    const auto part_may_fail = [&](Concept part) { return may_fail(part); };
    switch (c.kind()) {
      case Kind::ObjectOneOf: return true;
      case Kind::ObjectHasSelf: return exposed_.has(c[0]);
      case Kind::ObjectMaxCardinality:
        return exposed_.has(c[1]) || may_merge(c[1]) || may_fail(negation(c[2]));
      case Kind::ObjectSomeValuesFrom:
        return c[1].is(Kind::ObjectOneOf) ? exposed_.has(c[0]) || !with_witnesses_ : may_fail(c[1]);
      case Kind::ObjectAllValuesFrom: return (!is_restriction(c) && !with_witnesses_) || may_fail(c[1]);
      default: return has_monotone_parts(c) && ranges::any_of(c.operands(), part_may_fail);
    }
  }

  [[nodiscard]] bool may_merge(Role counted) const {
    return (merging_.contains(counted) && !exposed_.individuals.empty()) ||
           (valued_.contains(counted) && !exposed_.is_empty());
  }

  void find_merging_roles() {
    const auto counts = [](Axiom axiom) { return axiom.has(HasCounting) || functional_role(axiom); };
    if (ranges::none_of(axioms_, counts)) return;
    absl::flat_hash_map<std::pair<Role, Individual>, Individual> successors;
    const auto add_edge = [&](Role role, Individual from, Individual to) {
      for (const Role super : box_.roles().above(role)) {
        if (successors.try_emplace({super, from}, to).first->second != to) merging_.insert(super);
      }
    };
    for (const Axiom axiom : axioms_) {
      if (axiom.is(Kind::ObjectPropertyAssertion)) {
        add_edge(axiom[0], axiom[1], axiom[2]);
        add_edge(inverse(axiom[0]), axiom[2], axiom[1]);
      } else if (has_nominal(axiom) || axiom.has(HasCounting) || axiom.is(Kind::ReflexiveObjectProperty)) {
        for (const Concept demand : demands_of(axiom)) add_valued(demand);
      }
    }
  }

  void add_valued(Concept c) {
    if (c.is(Kind::ObjectHasSelf) || (c.is(Kind::ObjectSomeValuesFrom) && c[1].is(Kind::ObjectOneOf))) {
      for (const Role super : box_.roles().above(c[0])) valued_.insert({super, inverse(super)});
    } else if (c.is(Kind::ObjectMaxCardinality)) {
      add_valued(negation(c[2]));
    } else if (has_monotone_parts(c)) {
      for (const Term operand : c.operands()) add_valued(operand);
    }
  }

  // The view has a successor for each kept superproperty, and cannot say that they are one and the same.
  void find_split_properties() {
    TermSet looked_at;
    for (const Axiom axiom : axioms_) {
      if (!looks_at_edges(axiom)) continue;
      for (const Term name : signature(axiom)) looked_at.insert(name);
    }
    const auto is_looked_at = [&](Role role) { return looked_at.contains(property_of(role)); };
    for (const Role role : exposed_.existential) {
      const Terms& above = box_.roles().above(role);
      if (box_.roles().least_kept_above(role).size() < 2 || ranges::none_of(above, is_looked_at)) continue;
      for (const Role super : above) {
        if (clauses_.is_open(super)) split_.insert(property_of(super));
      }
    }
  }

  const Terms& axioms_;
  const ClauseSet& clauses_;
  PropertyBox& box_;
  Exposure exposed_;
  bool with_witnesses_;
  TermSet merging_;  // the roles with two asserted edges from one individual
  TermSet valued_;   // those with edges to a nominal, or loops
  TermSet split_;    // forgotten properties
};

}  // namespace

Terms axioms_at_risk(const Terms& axioms, const ClauseSet& clauses, PropertyBox& box, bool with_witnesses) {
  return RiskFinder(axioms, clauses, box, with_witnesses).run();
}

}  // namespace surmise
