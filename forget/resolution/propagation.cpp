// Role restrictions in a context: each gets a context for its filler, and is combined with those others that
// could change what that context derives. The rules for property hierarchies follow Koopmann and Schmidt
// (2013).
#include <algorithm>

#include "calculus/rules.hpp"
#include "forget/resolution/context.hpp"
#include "forget/resolution/saturation.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

bool is_universal(Term restriction) {
  return restriction.is(Kind::ObjectAllValuesFrom);
}

// A new witness differs from every individual, so ∀r.¬{b} has nothing to say to it unless it names one.
bool passes_by(Concept universal_filler, Concept existential_filler) {
  return denies_individual(universal_filler) && !existential_filler.has(HasIndividual);
}

}  // namespace

void Context::select_restriction(const Clause& rest, Term restriction, Individual at) {
  const Role role = restriction[0];
  const Concept filler = theory_.filler(restriction);
  if (!is_universal(restriction)) {
    pending_.push_back({rest, {true, role, filler}, at});
    return;
  }
  for (const Role kept : theory_.roles().greatest_kept_below(role, role))
    pending_.push_back({rest, {false, kept, filler}, at});
  if (is_twin(restriction)) return;
  if (key_.element != Element::Fresh) instantiate(rest, restriction, at);
  // No kept role leads to the witnesses of a forgotten one, so each must be told.
  for (const Role sub : theory_.roles().below(role)) {
    if (theory_.forgotten().spares(sub)) continue;
    for (const Term partner : Terms(theory_.restrictions_on(sub))) {
      if (is_universal(partner) || passes_by(filler, partner[1])) continue;
      propagate(rest, {partner, {true, sub, conjunction({partner[1], filler})}}, at);
    }
  }
}

Context* Context::expand() {
  Expansion& expansion = pending_.back();
  const Restriction& restriction = expansion.restriction;
  const bool role_is_kept = theory_.forgotten().spares(restriction.role);
  std::vector<Combination> combinations;
  if (!role_is_kept) {
    combinations = new_combinations(expansion);
    if (absorb(expansion, combinations)) return nullptr;
  }
  const Element element =
      restriction.existential || key_.element == Element::Fresh ? Element::Fresh : Element::Any;
  Context& successor = saturation_.context({element, restriction.support, restriction.given});
  expansion.successor = &successor;
  if (!successor.begun) {
    expansion.partners_seen.clear();
    return &successor;
  }
  if (role_is_kept) {
    combinations = new_combinations(expansion);
    if (absorb(expansion, combinations) || absorb_conditionally(expansion, combinations)) return nullptr;
  }
  conclude(expansion);
  if (successor.is_empty_) combinations.clear();
  for (const Combination& combination : combinations) propagate(expansion.rest, combination, expansion.at);
  if (!successor.settled_) {
    in_cycle_ = true;
    if (role_is_kept) {
      successor.subscribers_.push_back({this, expansions_.size(), false});
      expansions_.push_back(std::move(expansion));
    }
  }
  pending_.pop_back();
  return nullptr;
}

// Replaces the restriction by what it says over the kept names.
void Context::conclude(const Expansion& expansion) {
  const Restriction& restriction = expansion.restriction;
  const Concept meaning = expansion.successor->meaning();
  if (restriction.existential) {
    if (auto rest = universal_role_elimination(expansion.rest, meaning)) return derive(std::move(*rest));
  }
  const Terms roles = theory_.roles().least_kept_above(restriction.role);
  if (roles.empty()) derive(universal_role_introduction(expansion.rest, meaning));
  for (const Role role : roles) {
    Clause clause = expansion.rest;
    space_.add_kept(clause, restriction.existential ? some(role, meaning) : only(role, meaning),
                    expansion.at);
    derive(std::move(clause));
  }
}

// Universal restrictions that hold anyway go into the definer together, with no case for their absence.
bool Context::absorb(Expansion& expansion, const std::vector<Combination>& combinations) {
  Restriction& restriction = expansion.restriction;
  Terms support{restriction.support};
  Terms given{restriction.given};
  for (const auto& [partner, combined] : combinations) {
    if (!is_universal(partner) || combined.role != restriction.role || !is_certain(partner, expansion))
      continue;
    support.push_back(combined.support);
    given.push_back(combined.given);
  }
  if (support.size() == 1) return false;
  restriction.support = conjunction(std::move(support));
  restriction.given = conjunction(std::move(given));
  expansion.wants_seen = 0;
  expansion.partners_seen.clear();
  return true;
}

// k clauses φi ∨ ∀r.Di that all bear on one restriction make 2^k definers. Where φi is kept, the one definer
// can take Di ⊔ ∀r⁻.φi instead. That is harder to read, so it is only done when there are many.
bool Context::absorb_conditionally(Expansion& expansion, const std::vector<Combination>& combinations) {
  constexpr std::size_t few = 5;
  if (combinations.size() <= few) return false;
  Restriction& restriction = expansion.restriction;
  Terms given;
  for (const auto& [partner, combined] : combinations) {
    if (!is_universal(partner) || !theory_.roles().implies(restriction.role, partner[0]) ||
        is_empty(combined))
      continue;
    if (const Concept filler = conditional_filler(partner, restriction.role)) given.push_back(filler);
  }
  if (given.size() <= few) return false;
  given.push_back(restriction.given);
  restriction.given = conjunction(std::move(given));
  expansion.wants_seen = 0;
  expansion.partners_seen.clear();
  return true;
}

// No term unless the restriction occurs only beside kept literals.
Concept Context::conditional_filler(Term universal, Role role) {
  if (is_twin(universal)) return {};
  const Occurrences& occurrences = theory_.occurrences(universal);
  if (!occurrences.only_bound() || occurrences.none()) return {};
  return disjunction({theory_.filler(universal), only(inverse(role), occurrences.bound)});
}

bool Context::is_empty(const Restriction& restriction) {
  return saturation_.oracle().refutes(saturation_.for_oracle(restriction.support, restriction.given),
                                      Term::thing());
}

bool Context::is_certain(Term universal, const Expansion& expansion) {
  const Occurrences& occurrences = theory_.occurrences(universal);
  if (occurrences.bound == Term::nothing()) return true;
  const bool met = space_.has_met(universal, expansion.at);
  if (met) {
    const auto unit = units_.find(space_.literal(universal, expansion.at));
    if (unit != units_.end() && (expansion.rest.annotated || !unit->second)) return true;
  }
  const bool stated = occurrences.bound != Term::thing() || !occurrences.general.empty() ||
                      !occurrences.asserted.empty() || given_.contains(universal);
  if ((!met && !stated) || !saturation_.oracle().is_available()) return false;
  Terms denied{
      saturation_.normal(space_.seen_from_home(saturation_.normal(universal, true), expansion.at), false)};
  for (const Concept literal : expansion.rest.kept) {
    if (!literal.has(HasVariable)) denied.push_back(saturation_.normal(literal, false));
  }
  return saturation_.oracle().refutes(premise(expansion.rest), conjunction(std::move(denied)));
}

std::vector<Context::Combination> Context::new_combinations(Expansion& expansion) {
  std::vector<Combination> combinations;
  const auto consider = [&](const Terms& partners) {
    for (const Term partner : partners) {
      saturation_.count_inference();
      if (expansion.partners_seen.insert(partner).second)
        combine(expansion.restriction, partner, combinations);
    }
  };
  if (theory_.forgotten().spares(expansion.restriction.role)) {
    const Terms& wants = expansion.successor->wants_;
    for (; expansion.wants_seen < wants.size(); ++expansion.wants_seen)
      consider(theory_.occurrences(wants[expansion.wants_seen]).definers);
  } else {
    for (const Role role : theory_.roles().above(expansion.restriction.role))
      consider(theory_.restrictions_on(role));
  }
  return combinations;
}

void Context::combine(const Restriction& restriction, Term partner, std::vector<Combination>& out) {
  Roles& roles = theory_.roles();
  const auto& [existential, role, support, given] = restriction;
  if (is_twin(partner) && key_.element == Element::Fresh) return;
  if (!is_universal(partner)) {
    if (!existential && roles.implies(partner[0], role) && theory_.forgotten().spares(partner[0])) {
      out.push_back({partner, {true, partner[0], partner[1], conjunction({support, given})}});
    }
    return;
  }
  if (existential && !roles.implies(role, partner[0])) return;
  const Terms common = existential ? Terms{role} : roles.greatest_kept_below(role, partner[0]);
  if (common.empty()) return;
  const Concept filler = theory_.filler(partner);
  const Concept present = conjunction({support, given});
  if (conjunction({present, filler}) == present) return;
  if (given != Term::thing()) {
    const Concept conditional = conditional_filler(partner, role);
    if (conditional && conjunction({present, conditional}) == present) return;
  }
  if (theory_.forgotten().spares(role)) {
    for (const Role shared : common)
      out.push_back({partner, {existential, shared, support, conjunction({given, filler})}});
  } else if (!passes_by(filler, support)) {
    out.push_back({partner, {true, role, conjunction({support, filler})}});
  }
}

void Context::propagate(const Clause& rest, const Combination& combination, Individual at) {
  const auto& [partner, combined] = combination;
  Clause conclusion = role_propagation(space_, rest, partner, combined, at);
  if (combined.existential && is_empty(combined)) conclusion.remove(space_.combined(combined, at));
  derive(std::move(conclusion));
}

void Context::catch_up(const Subscriber& subscription) {
  if (!subscription.is_case) {
    Expansion& expansion = expansions_[subscription.index];
    for (const Combination& combination : new_combinations(expansion))
      propagate(expansion.rest, combination, expansion.at);
    return;
  }
  Case& one = cases_[subscription.index];
  for (; one.wants_seen < one.context->wants_.size(); ++one.wants_seen)
    want(one.context->wants_[one.wants_seen]);
}

}  // namespace surmise
