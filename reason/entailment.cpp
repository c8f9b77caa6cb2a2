#include "reason/entailment.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/signature.hpp"
#include "reason/module.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// No IRI has a space, so this cannot be a name of an ontology.
Concept helper_nominal() {
  return nominal(Term::atom(Kind::NamedIndividual, "helper individual"));
}

Role plain(Role role) {
  return role.is(Kind::ObjectInverseOf) ? inverse(plain(role[0])) : role;
}

Concept outside(std::span<const Role> path, Role super) {
  Concept end = helper_class("end");
  for (std::size_t step = path.size(); step-- > 0;) end = some(plain(path[step]), end);
  return conjunction({end, only(plain(super), negation(helper_class("end")))});
}

Concept unequal(std::span<const Role> roles) {
  Terms ways;
  for (std::size_t i = 0; i < roles.size(); ++i)
    ways.push_back(outside({&roles[i], 1}, roles[(i + 1) % roles.size()]));
  return disjunction(std::move(ways));
}

Concept overlapping(std::span<const Role> roles) {
  Terms ways;
  for (std::size_t i = 0; i < roles.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      ways.push_back(
          conjunction({some(plain(roles[i]), helper_nominal()), some(plain(roles[j]), helper_nominal())}));
  }
  return disjunction(std::move(ways));
}

Concept forked(Role role) {
  return conjunction({some(role, helper_class("end")), some(role, negation(helper_class("end")))});
}

// These avoid counting and Self, so that they work for composite properties too.
std::optional<Concept> property_counterexample(Kind kind, Role role) {
  const Concept here = helper_nominal();
  switch (kind) {
    case Kind::FunctionalObjectProperty: return forked(role);
    case Kind::InverseFunctionalObjectProperty: return forked(inverse(role));
    case Kind::ReflexiveObjectProperty: return conjunction({here, only(role, negation(here))});
    case Kind::IrreflexiveObjectProperty: return conjunction({here, some(role, here)});
    case Kind::SymmetricObjectProperty: return outside({&role, 1}, inverse(role));
    case Kind::AsymmetricObjectProperty: return conjunction({here, some(role, some(role, here))});
    case Kind::TransitiveObjectProperty: return outside(std::array{role, role}, role);
    default: return std::nullopt;
  }
}

Terms anonymous_in(Term term) {
  return term.has(HasIndividual) ? atoms_of({&term, 1}, Kind::AnonymousIndividual) : Terms();
}

// Turns assertions about a tree of anonymous individuals into one concept. What does not fit is skipped.
class RollUp {
 public:
  RollUp(const ModuleIndex& index, std::size_t axioms) : index_(index), left_(axioms) {}

  [[nodiscard]] bool exact() const { return left_ == 0; }

  Concept at(Individual individual, std::size_t depth = 0) {
    seen_.insert(individual);
    Terms parts;
    for (const std::uint32_t position : index_.mentions(individual)) {
      const Axiom axiom = index_.axioms()[position];
      if (!seen_.insert(axiom).second) continue;
      if (const Concept part = said_of(individual, axiom, depth)) {
        parts.push_back(part);
        --left_;
      }
    }
    return conjunction(std::move(parts));
  }

 private:
  Concept said_of(Individual individual, Axiom axiom, std::size_t depth) {
    if (axiom.is(Kind::ClassAssertion)) return anonymous_in(axiom[0]).empty() ? nnf(axiom[0]) : Concept();
    if (!axiom.is(Kind::ObjectPropertyAssertion)) return {};
    const bool forward = axiom[1] == individual;
    const Role role = forward ? plain(axiom[0]) : inverse(plain(axiom[0]));
    const Individual other = axiom[forward ? 2 : 1];
    if (other == individual) return Term::make(Kind::ObjectHasSelf, {role});
    if (other.is(Kind::NamedIndividual)) return some(role, nominal(other));
    return seen_.contains(other) || depth == tuning::deepest_roll ? Concept()
                                                                  : some(role, at(other, depth + 1));
  }

  const ModuleIndex& index_;
  std::size_t left_;
  TermSet seen_;
};

Claim existential_claim(Individual start, const ModuleIndex& index, TermSet& taken) {
  Claim claim;
  Terms individuals{start};
  taken.insert(start);
  for (std::size_t next = 0; next < individuals.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    for (const std::uint32_t position : index.mentions(individuals[next])) {
      if (!taken.insert(index.axioms()[position]).second) continue;
      claim.axioms.push_back(index.axioms()[position]);
      for (const Individual other : anonymous_in(claim.axioms.back())) {
        if (taken.insert(other).second) individuals.push_back(other);
      }
    }
  }
  RollUp roll(index, claim.axioms.size());
  claim.proof = claim.disproof = everywhere(negation(roll.at(start)));
  if (roll.exact()) return claim;

  // What holds with the anonymous individuals read as names holds of some elements.
  Terms ways;
  for (const Axiom axiom : claim.axioms) ways.push_back(counterexample(axiom).value_or(Term::thing()));
  claim.proof = disjunction(std::move(ways));
  return claim;
}

}  // namespace

std::optional<Concept> counterexample(Axiom axiom) {
  const Kind kind = axiom.kind();
  if (kind >= Kind::FunctionalObjectProperty && kind <= Kind::TransitiveObjectProperty)
    return property_counterexample(kind, plain(axiom[0]));
  if (is_inclusion(axiom) || is_assertion(axiom)) return negation(statement(axiom));
  switch (kind) {
    case Kind::SubObjectPropertyOf:
      return outside(axiom[0].is(Kind::ObjectPropertyChain) ? axiom[0].operands() : axiom.operands().first(1),
                     axiom[1]);
    case Kind::EquivalentObjectProperties: return unequal(axiom.operands());
    case Kind::InverseObjectProperties: return unequal(std::array{axiom[0], inverse(plain(axiom[1]))});
    case Kind::DisjointObjectProperties: return overlapping(axiom.operands());
    default: return std::nullopt;
  }
}

std::vector<Claim> claims(std::span<const Axiom> conclusion) {
  std::vector<Claim> all;
  Terms existential;
  for (const Axiom axiom : conclusion) {
    if (!is_logical_axiom(axiom.kind())) continue;
    if (!anonymous_in(axiom).empty()) {
      existential.push_back(axiom);
      continue;
    }
    const auto example = counterexample(axiom);
    all.push_back({{axiom}, example, example});
  }
  const ModuleIndex index(existential, Budget());
  TermSet taken;
  for (const Axiom axiom : existential) {
    if (!taken.contains(axiom)) all.push_back(existential_claim(anonymous_in(axiom)[0], index, taken));
  }
  return all;
}

}  // namespace surmise
