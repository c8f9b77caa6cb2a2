#include "reason/saturation/normaliser.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/scan.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {
namespace {

using Use = Rulebook::Use;

bool is_name(Concept expression) {
  return expression.is(Kind::Class) || is_data_restriction(expression.kind());
}

bool is_universal(Role role) {
  return role.has(HasUniversalRole);
}

std::uint32_t clamped(Term number, std::uint32_t most) {
  return static_cast<std::uint32_t>(std::min<std::uint64_t>(value_of(number).value_or(most), most));
}

// The narrowest expression that can be sought and holds wherever this one does, which is in NNF.
Concept widened(Concept expression) {
  if (can_be_sought(expression)) return expression;
  if (expression.size() > tuning::largest_sought) return Term::thing();
  Terms parts;
  switch (expression.kind()) {
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
      for (const Concept part : expression.operands()) parts.push_back(widened(part));
      return rebuild(expression, std::move(parts));
    case Kind::ObjectSomeValuesFrom: return some(expression[0], widened(expression[1]));
    case Kind::ObjectMinCardinality: return some(expression[1], widened(expression[2]));
    default: return Term::thing();
  }
}

// What adds least to a model comes first.
int weight(Concept disjunct) {
  switch (disjunct.kind()) {
    case Kind::ObjectAllValuesFrom: return 0;
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectMinCardinality: return 2;
    case Kind::ObjectMaxCardinality: return 3;
    case Kind::ObjectOneOf: return 4;
    default: return 1;
  }
}

}  // namespace

bool can_be_sought(Concept expression) {
  const auto parts = expression.operands();
  switch (expression.kind()) {
    case Kind::Thing:
    case Kind::Nothing:
    case Kind::ObjectOneOf:
    case Kind::ObjectHasValue:
    case Kind::ObjectHasSelf: return true;
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
      return expression.size() <= tuning::largest_sought &&
             std::all_of(parts.begin(), parts.end(), can_be_sought);
    case Kind::ObjectSomeValuesFrom: return can_be_sought(expression[1]);
    default: return is_name(expression);
  }
}

void Normaliser::add_ontology(std::span<const Axiom> axioms, const Budget& budget) {
  rules_.reserve(axioms.size());
  const RoleBox& box = rules_.role_box();
  for (const Chain& chain : box.chains) {
    if (!chain.regular) paths_.add_composition(chain.steps, chain.super, chain.axiom);
  }
  for (RoleId one = 0; one < box.roles.size(); ++one) {
    if (box.roles.has_disjoint(one) && box.roles.disjoint(one, one)) paths_.add_domain(one, bottom);
  }
  if (const RoleId empty = box.roles.find(Term::empty_role()); empty != no_role)
    paths_.add_domain(empty, bottom);
  if (box.has_hub) role(Term::universal_role());
  scan(axioms, budget, [&](Axiom axiom) {
    if (!is_role_axiom(axiom)) add_axiom(axiom);
  });
  for (const auto& [rule, expression] : existentials_)
    rules_.set_other(rule, rules_.find(expression, Use::Sought));
  for (const auto& [place, expression] : disjuncts_)
    rules_.set_word(place, rules_.find(expression, Use::Sought));
  rules_.seal();
}

void Normaliser::add_axiom(Axiom axiom) {
  const auto parts = axiom.operands();
  switch (axiom.kind()) {
    case Kind::SubClassOf: return add_inclusion(axiom[0], axiom[1], axiom);
    case Kind::EquivalentClasses: {
      const auto name = std::find_if(parts.begin(), parts.end(), is_name);
      const Concept centre = name == parts.end() ? parts[0] : *name;
      for (const Concept member : parts) {
        if (member == centre) continue;
        add_inclusion(centre, member, axiom);
        add_inclusion(member, centre, axiom);
      }
      return;
    }
    case Kind::DisjointUnion: {
      const Concept cover = Term::make(Kind::ObjectUnionOf, parts.subspan(1));
      add_inclusion(axiom[0], cover, axiom);
      add_inclusion(cover, axiom[0], axiom);
      return add_disjoint(parts.subspan(1), axiom);
    }
    case Kind::DisjointClasses:
    case Kind::DifferentIndividuals: return add_disjoint(parts, axiom);
    case Kind::SameIndividual:
      for (const Individual other : parts.subspan(1)) add_rule({equated(other)}, equated(parts[0]), axiom);
      return;
    case Kind::ClassAssertion: return require(named(axiom[1]), axiom[0], axiom);
    case Kind::ObjectPropertyAssertion: return add_edge(axiom);
    case Kind::NegativeObjectPropertyAssertion:
      return add_rule({named(axiom[1]), sought(some(axiom[0], nominal(axiom[2])))}, bottom, axiom);
    default:
      if (is_role_axiom(axiom)) return add_role_axiom(axiom);
      if (!is_inclusion(axiom)) return;
      for (const Axiom part : inclusions(axiom)) add_inclusion(part[0], part[1], axiom);
  }
}

// The hierarchy and the automata are sealed, so edges are composed, and the contexts are no model any more.
void Normaliser::add_role_axiom(Axiom axiom) {
  for (const RoleInclusion& inclusion : role_inclusions(axiom)) {
    RoleIds steps;
    for (const Role step : inclusion.steps) steps.push_back(role(step));
    if (axiom.has(HasUniversalRole)) role(Term::universal_role());
    paths_.add_composition(steps, role(inclusion.super), axiom);
  }
  rules_.add(top, {Rule::Unsupported}, axiom);
}

void Normaliser::add_edge(Axiom assertion) {
  const Atom subject = named(assertion[1]);
  const Atom object = named(assertion[2]);
  if (is_universal(assertion[0])) return;
  const RoleId along = role(assertion[0]);
  if (subject == object) add_rule({subject}, rules_.loop(along), assertion);
  rules_.add(subject, {Rule::Assertion, along, object}, assertion);
  rules_.add(object, {Rule::Assertion, inverted(along), subject}, assertion);
}

void Normaliser::add_disjoint(std::span<const Term> members, Term source) {
  if (members.size() == 2 && source.is(Kind::DisjointClasses))
    return add_inclusion(Term::make(Kind::ObjectIntersectionOf, members), Term::nothing(), source);
  const Atom group = rules_.add_atom(AtomKind::Group);
  for (const Term member : members) {
    Atom atom = no_atom;
    if (source.is(Kind::DifferentIndividuals)) {
      atom = named(member);
    } else if (can_be_sought(member)) {
      atom = sought(member);
    } else {
      const Concept stand_in = helper_class(std::to_string(member.digest()));
      add_inclusion(member, stand_in, source);
      atom = named(stand_in);
    }
    rules_.add(atom, {.kind = Rule::Disjoint, .atom = group}, source);
  }
}

void Normaliser::add_inclusion(Concept sub, Concept super, Term source) {
  if (is_name(sub)) return require(named(sub), super, source);
  if (sub.is(Kind::ObjectUnionOf)) {
    for (const Concept part : sub.operands()) add_inclusion(part, super, source);
  } else if (sub == Term::thing() || !can_be_sought(sub)) {
    add_for_all(disjunction({negation(sub), nnf(super)}), source);
  } else if (sub.is(Kind::ObjectSomeValuesFrom) && sub[1] == Term::thing() && !is_universal(sub[0])) {
    paths_.add_domain(role(sub[0]), required(super), source);
  } else {
    Atoms premises;
    add_premises(sub, premises);
    add_rule(std::move(premises), required(super), source);
  }
}

void Normaliser::add_rule(Atoms premises, Atom conclusion, Term source) {
  std::sort(premises.begin(), premises.end());
  premises.erase(std::unique(premises.begin(), premises.end()), premises.end());
  std::erase(premises, top);
  if (conclusion == top) return;
  if (premises.size() > 1) return rules_.add_conjunction(premises, conclusion, source);
  rules_.add(premises.empty() ? top : premises[0], {.kind = Rule::Subsumer, .atom = conclusion}, source);
}

// ⊤ ⊑ expression, which is in NNF. As little as possible hangs on ⊤.
void Normaliser::add_for_all(Concept expression, Term source) {
  for (const Concept part : conjuncts(expression)) {
    if (part.is(Kind::ObjectAllValuesFrom) && is_universal(part[0])) {
      add_for_all(part[1], source);
    } else if (part.is(Kind::ObjectAllValuesFrom) && !can_be_sought(negation(part))) {
      paths_.add_domain(inverted(role(part[0])), required(part[1]), source);
    } else if (part.is(Kind::ObjectMaxCardinality) && !is_universal(part[1])) {
      add_rule({rules_.marker(role(part[1]))}, required(part), source);
    } else {
      add_clause({}, part, source);
    }
  }
}

// The premises together imply the expression, which is in NNF. A disjunct whose complement can be sought
// becomes a premise.
void Normaliser::add_clause(Atoms premises, Concept expression, Term source) {
  Terms rest;
  for (const Concept disjunct : disjuncts(expression)) {
    const Concept complement = negation(disjunct);
    can_be_sought(complement) ? add_premises(complement, premises) : rest.push_back(disjunct);
  }
  if (rest.size() < 2)
    return add_rule(std::move(premises), rest.empty() ? bottom : required(rest[0]), source);
  // There is nothing to choose where a disjunct holds for want of a successor.
  for (const Concept disjunct : rest) add_premises(widened(negation(disjunct)), premises);
  const Atom choice = rules_.add_atom(AtomKind::Helper);
  add_rule(std::move(premises), choice, source);
  add_disjunction(choice, rest, source);
}

void Normaliser::add_disjunction(Atom atom, const Terms& disjuncts, Term source) {
  Terms ordered = disjuncts;
  std::stable_sort(ordered.begin(), ordered.end(),
                   [](Concept a, Concept b) { return weight(a) < weight(b); });
  Atoms words;
  for (const Concept disjunct : ordered)
    words.insert(words.end(), {required(disjunct), rules_.find(disjunct, Use::Sought)});
  const std::uint32_t list = rules_.add_list(words);
  for (std::uint32_t i = 0; i < ordered.size() && !rules_.is_sealed(); ++i)
    disjuncts_.emplace_back(list + 2 * i + 2, ordered[i]);
  rules_.add(atom, {.kind = Rule::Disjunction, .extra = list}, source);
}

void Normaliser::require(Atom atom, Concept expression, Term source) {
  if (expression.is(Kind::ObjectIntersectionOf)) {
    for (const Concept part : expression.operands()) {
      part.size() > tuning::largest_sought ? add_rule({atom}, required(part), source)
                                           : require(atom, part, source);
    }
  } else if (const Atom conclusion = required(expression); conclusion != top) {
    rules_.add(atom, {.kind = Rule::Subsumer, .atom = conclusion}, source);
  }
}

Atom Normaliser::named(Term name) {
  if (const Atom known = rules_.find(name); known != no_atom) return known;
  const bool is_individual = is_atom(name.kind()) && name.has(HasIndividual);
  const AtomKind kind = is_individual          ? AtomKind::Nominal
                        : name.is(Kind::Class) ? AtomKind::Class
                                               : AtomKind::Helper;
  const Atom atom = rules_.add_atom(kind, name);
  rules_.remember(name, Use::Required, atom);
  if (is_individual) {
    rules_.add(atom, {.kind = Rule::Nominal, .atom = atom});
    rules_.inventory.individuals.push_back(atom);
  }
  return atom;
}

// The universal role gives the way to the hub.
RoleId Normaliser::role(Role expression) {
  if (expression.is(Kind::ObjectInverseOf) && !is_universal(expression)) return inverted(role(expression[0]));
  const RoleId result = rules_.property(is_universal(expression) ? hub_role() : expression);
  if (expression.has(HasUniversalRole | HasEmptyRole) && rules_.find(expression) == no_atom) {
    rules_.remember(expression, Use::Required, top);
    is_universal(expression) ? add_axiom(hub_axiom()) : paths_.add_domain(result, bottom);
  }
  return result;
}

void Normaliser::add_universal(Atom from, Role along, Atom to, AtomKind states, Term source) {
  if (!is_universal(along)) return paths_.add_universal(from, role(along), to, states, source);
  const RoleId to_hub = role(along);
  const Atom at_hub = rules_.add_atom(states);
  rules_.add(from, {Rule::Universal, to_hub, at_hub}, source);
  rules_.add(at_hub, {Rule::Universal, inverted(to_hub), to}, source);
}

Atom Normaliser::required(Concept expression) {
  if (expression == Term::thing()) return top;
  if (expression == Term::nothing()) return bottom;
  if (is_name(expression)) return named(expression);
  if (expression.is(Kind::ObjectOneOf) && expression.operands().size() == 1) return equated(expression[0]);
  if (expression.is(Kind::ObjectHasSelf))
    return is_universal(expression[0]) ? top : rules_.loop(role(expression[0]));
  if (const Atom known = rules_.find(expression); known != no_atom) return known;
  const Atom atom = rules_.add_atom(AtomKind::Helper, expression);
  rules_.remember(expression, Use::Required, atom);
  take_apart(atom, expression);
  return atom;
}

void Normaliser::take_apart(Atom atom, Concept expression) {
  if (budget_ != nullptr && expression.size() > tuning::largest_sought) budget_->check_now();
  switch (expression.kind()) {
    case Kind::ObjectIntersectionOf: return require(atom, expression, {});
    case Kind::ObjectSomeValuesFrom:
      return add_existential(atom, expression, 1, expression[0], expression[1]);
    case Kind::ObjectHasValue:
      return add_existential(atom, expression, 1, expression[0], nominal(expression[1]));
    // A least fixpoint is read as the greatest.
    case Kind::LeastFixpoint:
    case Kind::GreatestFixpoint: return require(atom, unfold(expression, expression), {});
    default: break;
  }
  if (const Concept plain = nnf(expression); plain != expression) return require(atom, plain, {});
  if (expression.is(Kind::ObjectMinCardinality))
    return add_existential(atom, expression, clamped(expression[0], ~0U), expression[1], expression[2]);
  if (expression.is(Kind::ObjectMaxCardinality)) return add_at_most(atom, expression);
  if (expression.is(Kind::ObjectAllValuesFrom) && !can_be_sought(negation(expression)))
    return add_universal(atom, expression[0], required(expression[1]), AtomKind::Helper, {});
  add_clause({atom}, expression, {});
}

void Normaliser::add_existential(Atom atom, Concept expression, std::uint32_t count, Role along,
                                 Concept filler) {
  const Atom successor = required(filler);
  // Any edge will do to put an element somewhere.
  const RoleId edge = is_universal(along) ? rules_.property(Term::universal_role()) : role(along);
  if (count > 1 && is_universal(along)) rules_.add(atom, {Rule::Unsupported});
  if (count > 1) rules_.note_counted(edge);
  // The guard of ∃r.⊤ follows from the marker alone, so it does not show that there is a successor.
  if (!rules_.is_sealed() && successor != top) existentials_.emplace_back(rules_.rule_count(), expression);
  rules_.add(atom, {Rule::Existential, edge, successor, count});
}

// The limit is clamped below the counts of the existentials, so that rounding never makes room.
void Normaliser::add_at_most(Atom atom, Concept expression) {
  if (is_universal(expression[1])) return rules_.add(atom, {Rule::Unsupported});
  const RoleId counted = role(expression[1]);
  const Concept filler = widened(expression[2]);
  // With this guard a context hears when a successor comes to be counted.
  if (filler != Term::thing()) sought(some(expression[1], filler));
  rules_.add(atom, {Rule::AtMost, counted, sought(filler), clamped(expression[0], ~0U / 2),
                    expression[2] == Term::thing() ? top : no_atom});
  rules_.note_counted(counted);
}

// An element that is an individual and has an edge to it has a loop.
Atom Normaliser::equated(Individual individual) {
  const Atom atom = named(individual);
  if (rules_.find(individual, Use::Sought) != no_atom) return atom;
  rules_.remember(individual, Use::Sought, atom);
  rules_.inventory.equated.push_back(atom);
  for (const RoleId along : RoleIds(rules_.inventory.sought_loops)) add_loop_through(atom, along);
  return atom;
}

Atom Normaliser::sought_loop(Role along) {
  if (is_universal(along)) return top;
  const RoleId looping = role(along) & ~1U;
  RoleIds& known = rules_.inventory.sought_loops;
  if (std::find(known.begin(), known.end(), looping) == known.end()) {
    known.push_back(looping);
    for (const Atom nominal : rules_.inventory.equated) add_loop_through(nominal, looping);
  }
  return rules_.loop(looping);
}

void Normaliser::add_loop_through(Atom nominal, RoleId along) {
  for (const RoleId way : {along, inverted(along)}) {
    const Atom neighbour = rules_.add_atom(AtomKind::Guard);
    rules_.add(nominal, {Rule::Universal, way, neighbour});
    add_rule({nominal, neighbour}, rules_.loop(along), {});
  }
}

void Normaliser::add_premises(Concept expression, Atoms& premises) {
  if (!expression.is(Kind::ObjectIntersectionOf)) return premises.push_back(sought(expression));
  for (const Concept part : expression.operands()) add_premises(part, premises);
}

Atom Normaliser::sought(Concept expression) {
  if (expression == Term::thing()) return top;
  if (expression == Term::nothing()) return bottom;
  if (is_name(expression)) return named(expression);
  if (expression.is(Kind::ObjectOneOf) && expression.operands().size() == 1) return named(expression[0]);
  if (expression.is(Kind::ObjectHasSelf)) return sought_loop(expression[0]);
  if (const Atom known = rules_.find(expression, Use::Sought); known != no_atom) return known;
  const Atom guard = rules_.add_atom(AtomKind::Guard, expression);
  rules_.remember(expression, Use::Sought, guard);
  build_up(guard, expression);
  return guard;
}

void Normaliser::build_up(Atom guard, Concept expression) {
  if (expression.is(Kind::ObjectIntersectionOf)) {
    Atoms premises;
    add_premises(expression, premises);
    add_rule(std::move(premises), guard, {});
  } else if (expression.is(Kind::ObjectUnionOf) || expression.is(Kind::ObjectOneOf)) {
    for (const Term part : expression.operands())
      add_rule({expression.is(Kind::ObjectOneOf) ? named(part) : sought(part)}, guard, {});
  } else if (expression[1] == Term::thing() && !is_universal(expression[0])) {
    paths_.add_domain(role(expression[0]), guard);
  } else {  // ∃r.C ⊑ G says the same as C ⊑ ∀r⁻.G
    const Atom filler = expression.is(Kind::ObjectHasValue) ? named(expression[1]) : sought(expression[1]);
    add_universal(filler, inverse(expression[0]), guard, AtomKind::Guard, {});
  }
}

}  // namespace surmise::reason::saturation
