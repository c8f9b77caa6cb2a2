#include "reason/islands.hpp"

#include "logic/concepts.hpp"
#include "logic/literals.hpp"
#include "logic/ranges.hpp"
#include "reason/module.hpp"

namespace surmise {
namespace {

Terms individuals_in(Term term) {
  Terms names = names_in({&term, 1});
  std::erase_if(names, [](Term name) {
    return !name.is(Kind::NamedIndividual) && !name.is(Kind::AnonymousIndividual);
  });
  return names;
}

bool holds_in_copies(Axiom axiom) {
  return !ties_classes_to_individuals(axiom) && !axiom.is(Kind::HasKey) && !axiom.is(Kind::DLSafeRule);
}

bool stays_on_its_island(Concept premise) {
  if (!premise.has(HasUniversalRole)) return !premise.has(HasIndividual);
  if (premise.is(Kind::ObjectIntersectionOf) || premise.is(Kind::ObjectUnionOf))
    return ranges::all_of(premise.operands(), stays_on_its_island);
  const bool is_existential = premise.is(Kind::ObjectSomeValuesFrom);
  if ((!is_existential && !premise.is(Kind::ObjectAllValuesFrom)) || premise[1].has(HasUniversalRole))
    return false;
  if (!is_existential) return ranges::any_of(disjuncts(premise[1]), denies_individual);
  return ranges::any_of(conjuncts(premise[1]), [](Concept part) { return part.is(Kind::ObjectOneOf); });
}

// The two ends, if the statement is ∀∇.(¬{a} ⊔ ∀r.¬{b}).
std::optional<std::pair<Individual, Individual>> denied_edge(Concept premise) {
  if (!premise.is(Kind::ObjectAllValuesFrom) || premise[0] != Term::universal_role()) return std::nullopt;
  Terms parts = disjuncts(premise[1]);
  if (parts.size() != 2) return std::nullopt;
  if (denies_individual(parts[1])) std::swap(parts[0], parts[1]);
  const auto denies_one = [](Concept part) {
    return denies_individual(part) && part[0].operands().size() == 1;
  };
  if (!denies_one(parts[0]) || !parts[1].is(Kind::ObjectAllValuesFrom) || !denies_one(parts[1][1]))
    return std::nullopt;
  return std::pair(parts[0][0][0], parts[1][1][0][0]);
}

}  // namespace

Islands::Islands(const Terms& axioms, const Terms& premises, const Budget& budget)
    : are_separate_(ranges::all_of(premises, stays_on_its_island) &&
                    ranges::all_of(axioms, holds_in_copies)) {
  if (!are_separate_) return;
  for (const Axiom axiom : axioms) {
    budget.check();
    if (axiom.has(HasIndividual)) link(axiom);
  }
  for (const Concept premise : premises) {
    budget.check();
    if (!denied_edge(premise)) link(premise);
  }
  for (const Concept premise : premises) {
    for (const Individual member : individuals_in(premise)) spoken_of_.insert(island_of(member));
  }
}

Individual Islands::island_of(Individual member) {
  Individual root = member;
  while (parents_.contains(root)) root = parents_.at(root);
  while (member != root) member = std::exchange(parents_.at(member), root);
  return root;
}

void Islands::link(Term term) {
  const Terms members = individuals_in(term);
  for (const Individual member : members) {
    const Individual root = island_of(members.front());
    if (const Individual other = island_of(member); other != root) parents_.emplace(other, root);
  }
}

bool Islands::is_remote(Axiom axiom) {
  if (!are_separate_ || !axiom.has(HasIndividual)) return false;
  const Terms members = individuals_in(axiom);
  return !members.empty() && !spoken_of_.contains(island_of(members.front()));
}

std::optional<Islands::Gap> Islands::gap_of(Concept premise) {
  const auto ends = are_separate_ ? denied_edge(premise) : std::nullopt;
  if (!ends) return std::nullopt;
  const Individual from = island_of(ends->first);
  const Individual to = island_of(ends->second);
  return from == to ? std::nullopt : std::optional(Gap(std::min(from, to), std::max(from, to)));
}

}  // namespace surmise
