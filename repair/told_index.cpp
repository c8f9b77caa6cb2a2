#include "repair/told_index.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {

std::optional<Successor> successor_of(Concept restriction) {
  if (restriction.is(Kind::ObjectSomeValuesFrom)) return Successor{restriction[0], restriction[1]};
  if (restriction.is(Kind::ObjectMinCardinality)) return Successor{restriction[1], restriction[2]};
  return std::nullopt;
}

ToldIndex::ToldIndex(std::span<const Axiom> axioms, const Budget& budget) {
  for (const Axiom axiom : axioms) {
    budget.check();
    if (!axiom.has(HasUniversalRole | HasEmptyRole | HasFixpoint)) add(axiom);
  }
}

void ToldIndex::add(Axiom axiom) {
  switch (axiom.kind()) {
    case Kind::SubClassOf: return add_inclusion(axiom[0], axiom[1]);
    case Kind::DisjointClasses:
      for (const Concept member : axiom.operands()) disjointness_[member].push_back(axiom);
      return;
    case Kind::DisjointUnion: {
      const auto members = axiom.operands().subspan(1);
      add(Term::make(Kind::DisjointClasses, members));
      return add(Term::make(Kind::EquivalentClasses, {axiom[0], Term::make(Kind::ObjectUnionOf, members)}));
    }
    case Kind::EquivalentClasses:
      for (const Axiom inclusion : inclusions(axiom)) {
        add_inclusion(inclusion[0], inclusion[1]);
        if (inclusion[0].is(Kind::Class) && !is_atom(inclusion[1].kind()))
          definitions_[inclusion[0]].push_back(inclusion[1]);
      }
      return;
    case Kind::ObjectPropertyDomain: return add_inclusion(some(axiom[0], Term::thing()), axiom[1]);
    case Kind::ObjectPropertyRange: return add_inclusion(some(inverse(axiom[0]), Term::thing()), axiom[1]);
    case Kind::ClassAssertion: return add_inclusion(nominal(axiom[1]), axiom[0]);
    case Kind::ObjectPropertyAssertion:
      add_inclusion(nominal(axiom[1]), some(axiom[0], nominal(axiom[2])));
      return add_inclusion(nominal(axiom[2]), some(inverse(axiom[0]), nominal(axiom[1])));
    case Kind::SubObjectPropertyOf:
      if (!axiom[0].is(Kind::ObjectPropertyChain)) add_role_inclusion(axiom[0], axiom[1]);
      return;
    case Kind::EquivalentObjectProperties:
      for (const Role role : axiom.operands().subspan(1)) {
        add_role_inclusion(axiom[0], role);
        add_role_inclusion(role, axiom[0]);
      }
      return;
    case Kind::InverseObjectProperties:
      add_role_inclusion(axiom[0], inverse(axiom[1]));
      return add_role_inclusion(axiom[1], inverse(axiom[0]));
    case Kind::SymmetricObjectProperty: return add_role_inclusion(axiom[0], inverse(axiom[0]));
    case Kind::TransitiveObjectProperty: transitive_.insert({axiom[0], inverse(axiom[0])}); return;
    case Kind::FunctionalObjectProperty: functional_.insert(axiom[0]); return;
    case Kind::InverseFunctionalObjectProperty: functional_.insert(inverse(axiom[0])); return;
    default: return;
  }
}

void ToldIndex::add_inclusion(Concept sub, Concept super) {
  const Terms right_sides = conjuncts(nnf(super));
  for (const Concept left : disjuncts(nnf(sub))) {
    for (const Concept right : right_sides) {
      if (!above_.contains(left)) note_left_side(left);
      if (!below_.contains(right)) note_right_side(right);
      above_[left].push_back(right);
      below_[right].push_back(left);
    }
  }
}

void ToldIndex::note_left_side(Concept side) {
  if (side.is(Kind::Class)) return classes_.push_back(side);
  for (const Concept part : conjuncts(side)) {
    if (part.is(Kind::Class)) conditions_[part].push_back(side);
    if (const auto successor = successor_of(part)) conditions_[successor->role].push_back(side);
  }
}

void ToldIndex::note_right_side(Concept side) {
  if (side.is(Kind::ObjectAllValuesFrom)) universals_[side[0]].push_back(side);
  const auto successor = successor_of(side);
  if (!successor) return;
  Terms fillers = conjuncts(successor->filler);
  fillers.push_back(Term::thing());
  for (const Concept filler : fillers) {
    if (const Concept wider = some(successor->role, filler); wider != side) narrower_[wider].push_back(side);
  }
}

void ToldIndex::add_role_inclusion(Role sub, Role super) {
  for (const auto& [low, high] : {std::pair(sub, super), std::pair(inverse(sub), inverse(super))}) {
    super_roles_[low].push_back(high);
    sub_roles_[high].push_back(low);
  }
}

Terms ToldIndex::disjoint_from(Concept name) const {
  Terms others;
  for (const Axiom axiom : row(disjointness_, name)) {
    for (const Concept member : axiom.operands()) {
      if (member != name) others.push_back(nnf(member));
    }
  }
  return others;
}

bool ToldIndex::has_parent(Concept name) const {
  const auto stated = above(name);
  return ranges::any_of(stated, [](Concept one) { return one.is(Kind::Class); });
}

std::span<const Term> ToldIndex::row(const Table& table, Term key) {
  const auto found = table.find(key);
  return found == table.end() ? std::span<const Term>() : found->second;
}

Terms ToldIndex::reach(const Table& table, Term start, std::optional<Kind> through) {
  Terms reached{start};
  TermSet seen{start};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Term next : row(table, reached[i])) {
      if ((!through || next.is(*through)) && seen.insert(next).second) reached.push_back(next);
    }
  }
  return reached;
}

}  // namespace surmise
