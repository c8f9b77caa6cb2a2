// Resolution
//
//   φ ∨ A(t)    χ ∨ ¬A(u)
//   ─────────────────────      σ unifies t and u.
//         (φ ∨ χ)σ
//
// A is any atom with a forgotten name, so a restriction too. The first premise is one of the support.
#include "calculus/rules.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

Clause resolvent(Clause rest, const Premise& premise, const Formula& partner, Inferences& out) {
  out.space().add(rest, partner, premise.at, opposite(premise.literal));
  return rest;
}

// ¬{b1} ⊓ … ⊓ ¬{bn}: the rest of the clause is about these individuals.
bool is_guard(Concept literal) {
  return denies_individual(literal) ||
         (literal.is(Kind::ObjectIntersectionOf) && ranges::all_of(literal.operands(), denies_individual));
}

// Takes the guard out of the clause, and gives its parts.
Terms take_guard(Clause& clause) {
  auto* guard = clause.kept.end();
  for (auto* literal = clause.kept.begin(); literal != clause.kept.end(); ++literal) {
    if (is_guard(*literal) && (guard == clause.kept.end() || *literal < *guard)) guard = literal;
  }
  if (guard == clause.kept.end()) return {};
  Terms parts = conjuncts(*guard);
  clause.kept.erase(guard);
  return parts;
}

// An unnamed element may be any individual b, so it takes b's assertions under the condition ¬{b}. A clause
// that has a guard goes on with those individuals only: the element can be one of them at a time.
void resolve_with_any_individual(const Premise& premise, const Occurrences& partners, Inferences& out) {
  Clause unguarded = premise.rest;
  const Terms candidates = take_guard(unguarded);
  Formula units;
  for (const auto& [individual, partner] : partners.asserted) {
    const Concept someone_else = negation(nominal(individual));
    if (!candidates.empty() && !ranges::binary_search(candidates, someone_else)) continue;
    if (partner->open.size() == 1 && partner->kept.empty()) {
      units.kept.push_back(someone_else);
      continue;
    }
    Clause conclusion = resolvent(unguarded, premise, *partner, out);
    conclusion.add_kept(someone_else);
    out.conclude(std::move(conclusion), {Rule::Resolution, out.cite(*partner, individual)});
  }
  if (units.kept.empty()) return;
  units.kept = {conjunction(std::move(units.kept))};
  out.conclude(resolvent(unguarded, premise, units, out),
               {Rule::Resolution, out.cite(units, {}, opposite(premise.literal))});
}

}  // namespace

void resolve_with_support(const Clause& clause, const ClauseIndex& support, Inferences& out) {
  for (const Clause& partner : support.selecting(opposite(clause.selected()))) {
    Clause conclusion = clause.rest();
    conclusion.add_all(partner.rest());
    out.conclude(std::move(conclusion), {Rule::Resolution, partner.step});
  }
}

void resolve_with(const Premise& premise, std::span<const Formula* const> partners, Inferences& out) {
  for (const Formula* partner : partners)
    out.conclude(resolvent(premise.rest, premise, *partner, out), {Rule::Resolution, out.cite(*partner)});
}

void resolve_with_tbox(const Premise& premise, Inferences& out) {
  const Term complement = opposite(premise.literal);
  const Occurrences& partners = out.background().occurrences(complement);
  if (partners.bound != Term::thing()) {
    const Formula bundled{.kept = disjuncts(partners.bound)};
    out.conclude(resolvent(premise.rest, premise, bundled, out),
                 {Rule::Resolution, out.cite(bundled, {}, complement)});
  }
  resolve_with(premise, partners.general, out);
}

void resolve_with_abox(const Premise& premise, Inferences& out) {
  const Occurrences& partners = out.background().occurrences(opposite(premise.literal));
  if (partners.asserted.empty()) return;
  if (!premise.at) return resolve_with_any_individual(premise, partners, out);
  for (const auto& [individual, partner] :
       ranges::equal_range(partners.asserted, premise.at, {}, &Occurrences::Asserted::first))
    out.conclude(resolvent(premise.rest, premise, *partner, out),
                 {Rule::Resolution, out.cite(*partner, individual)});
}

}  // namespace surmise
