#include "forget/resolution/successors.hpp"

#include "forget/resolution/saturation.hpp"
#include "forget/tuning.hpp"
#include "logic/concepts.hpp"

namespace surmise {

Successors::Successors(Context& owner, SupportSet& support, Redundancy& redundancy, Saturation& saturation)
    : owner_(owner),
      support_(support),
      redundancy_(redundancy),
      saturation_(saturation),
      background_(saturation.theory()) {}

void Successors::Expansion::start_over(Concept support, Concept given) {
  restriction.support = support;
  restriction.given = given;
  wants_seen = 0;
  partners_seen.clear();
}

void Successors::select(const Premise& premise) {
  const auto& [rest, restriction, at] = premise;
  const Role role = restriction[0];
  const Concept filler = background_.filler(restriction);
  if (restriction.is(Kind::ObjectSomeValuesFrom)) return select(rest, {true, role, filler}, at);
  for (const Role kept : background_.roles().greatest_kept_below(role, role))
    select(rest, {false, kept, filler}, at);
  if (is_twin(restriction) && !is_along_two_ways(restriction)) return;
  if (owner_.key().element != Element::Fresh && !is_twin(restriction)) instantiate_universal(premise, owner_);
  for (const Combination& combination : combinations_with_witnesses(restriction, background_))
    propagate(rest, combination, at);
}

void Successors::select(const Clause& rest, const Restriction& combined, Individual at) {
  pending_.push_back({rest, combined, at});
}

Context* Successors::expand() {
  Expansion& expansion = pending_.back();
  const Restriction& restriction = expansion.restriction;
  const bool role_is_kept = background_.forgotten().spares(restriction.role);
  std::vector<Combination> combinations;
  if (!role_is_kept) {
    combinations = new_combinations(expansion);
    if (absorb(expansion, combinations)) return nullptr;
  }
  const bool is_fresh = restriction.existential || owner_.key().element == Element::Fresh;
  Context& successor =
      saturation_.context({is_fresh ? Element::Fresh : Element::Any, restriction.support, restriction.given});
  expansion.successor = &successor;
  if (!successor.begun) {
    expansion.partners_seen.clear();
    return &successor;
  }
  if (role_is_kept) {
    combinations = new_combinations(expansion);
    if (absorb(expansion, combinations) || absorb_conditionally(expansion, combinations)) return nullptr;
  }
  conclude_restriction(expansion.rest, restriction, expansion.at, successor.meaning(), owner_);
  if (successor.is_empty()) combinations.clear();
  for (const Combination& combination : combinations) propagate(expansion.rest, combination, expansion.at);
  if (!successor.is_settled()) {
    owner_.note_cycle();
    if (role_is_kept) {
      successor.subscribe({&owner_, in_cycles_.size(), Context::Subscription::OfSuccessor});
      in_cycles_.push_back(std::move(expansion));
    }
  }
  pending_.pop_back();
  return nullptr;
}

void Successors::catch_up(std::size_t expansion) {
  Expansion& one = in_cycles_[expansion];
  for (const Combination& combination : new_combinations(one)) propagate(one.rest, combination, one.at);
}

// Along a kept role, only a restriction whose filler has a literal that the successor wants can matter.
std::vector<Combination> Successors::new_combinations(Expansion& expansion) {
  std::vector<Combination> combinations;
  const bool has_predecessors = owner_.key().element != Element::Fresh;
  const auto consider = [&](const Terms& partners) {
    for (const Term partner : partners) {
      saturation_.meter().count_inference();
      if (expansion.partners_seen.insert(partner).second &&
          (has_predecessors || !is_twin(partner) || is_along_two_ways(partner)))
        add_combinations(expansion.restriction, partner, background_, combinations);
    }
  };
  if (background_.forgotten().spares(expansion.restriction.role)) {
    const Terms& wants = expansion.successor->wants();
    for (; expansion.wants_seen < wants.size(); ++expansion.wants_seen)
      consider(background_.occurrences(wants[expansion.wants_seen]).definers);
  } else {
    for (const Role role : background_.roles().above(expansion.restriction.role))
      consider(background_.restrictions_on(role));
  }
  return combinations;
}

// R∃ follows at once where the reasoner finds the new definer empty.
void Successors::propagate(const Clause& rest, const Combination& combination, Individual at) {
  ClauseSpace& space = support_.space();
  Clause conclusion = propagate_role(rest, combination, at, space);
  if (!combination.combined.existential || !redundancy_.refutes(combination.combined))
    return owner_.conclude(std::move(conclusion), {Rule::RolePropagation});
  support_.restate(conclusion, Rule::RolePropagation);
  conclusion.remove(space.combined(combination.combined, at));
  owner_.conclude(std::move(conclusion), {Rule::UniversalRoleElimination});
}

// Universal restrictions that hold anyway go into the definer together, with no case for their absence.
bool Successors::absorb(Expansion& expansion, const std::vector<Combination>& combinations) {
  const Restriction& restriction = expansion.restriction;
  Terms support{restriction.support};
  Terms given{restriction.given};
  for (const auto& [partner, combined] : combinations) {
    if (!partner.is(Kind::ObjectAllValuesFrom) || combined.role != restriction.role ||
        !is_certain(partner, expansion))
      continue;
    support.push_back(combined.support);
    given.push_back(combined.given);
  }
  if (support.size() == 1) return false;
  expansion.start_over(conjunction(std::move(support)), conjunction(std::move(given)));
  return true;
}

// k clauses φi ∨ ∀r.Di that all bear on one restriction make 2^k definers. Where φi is kept, the one definer
// can take Di ⊔ ∀r⁻.φi instead. That is harder to read, so it is only done when there are many.
bool Successors::absorb_conditionally(Expansion& expansion, const std::vector<Combination>& combinations) {
  if (combinations.size() <= tuning::few_conditions) return false;
  const Restriction& restriction = expansion.restriction;
  Terms given;
  for (const auto& [partner, combined] : combinations) {
    if (!partner.is(Kind::ObjectAllValuesFrom) ||
        !background_.roles().implies(restriction.role, partner[0]) || redundancy_.refutes(combined))
      continue;
    if (const Concept filler = conditional_filler(partner, restriction.role, background_))
      given.push_back(filler);
  }
  if (given.size() <= tuning::few_conditions) return false;
  given.push_back(restriction.given);
  expansion.start_over(restriction.support, conjunction(std::move(given)));
  return true;
}

bool Successors::is_along_two_ways(Term twin) {
  return background_.roles().is_two_way(twin[1][0][0]);
}

bool Successors::is_certain(Term universal, const Expansion& expansion) {
  const Occurrences& occurrences = background_.occurrences(universal);
  if (occurrences.bound == Term::nothing()) return true;
  ClauseSpace& space = support_.space();
  const bool is_met = space.has_met(universal, expansion.at);
  const Clause* unit = is_met ? support_.unit(space.literal(universal, expansion.at)) : nullptr;
  if (unit != nullptr && (unit->marks & ~expansion.rest.marks) == 0) return true;
  const bool is_stated = occurrences.bound != Term::thing() || !occurrences.general.empty() ||
                         !occurrences.asserted.empty() || owner_.is_given(universal) || is_twin(universal);
  return (is_met || is_stated) && redundancy_.proves(expansion.rest, universal, expansion.at);
}

}  // namespace surmise
