#include "report/groups.hpp"

#include <map>

#include "logic/signature.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// Unlike `substitute` this simplifies nothing, so equal results mean equal shapes.
Term blank_out(Term term, Individual individual, TermMap<Term>& known) {
  if (term == individual) return Term::atom(Kind::Variable, "individual");
  if (!term.has(HasIndividual) || is_atom(term.kind())) return term;
  if (const auto found = known.find(term); found != known.end()) return found->second;
  Terms operands;
  for (const Term operand : term.operands()) operands.push_back(blank_out(operand, individual, known));
  return known[term] = Term::make(term.kind(), operands);
}

// Members share their warnings too.
using Shape = std::tuple<Terms, Terms, bool>;

Shape shape(const Explanation& explanation, Individual individual, TermMap<Term>& known) {
  Terms axioms;
  for (const Axiom axiom : explanation.axioms) axioms.push_back(blank_out(axiom, individual, known));
  sort_unique(axioms);
  return {axioms, explanation.emptied, explanation.independent};
}

// For each explanation, its individuals that another lacks. Only those can stand in one another's place.
std::vector<Terms> exchangeable_individuals(std::span<const Explanation> explanations) {
  struct Presence {
    std::size_t explanations = 0;
    const Explanation* last = nullptr;
  };
  TermMap<Terms> in_axiom;
  TermMap<Presence> presence;
  std::vector<Terms> all;
  for (const Explanation& explanation : explanations) {
    Terms& own = all.emplace_back();
    for (const Axiom axiom : explanation.axioms) {
      const auto [place, is_new] = in_axiom.try_emplace(axiom);
      if (is_new) place->second = atoms_of({&axiom, 1}, Kind::NamedIndividual);
      for (const Individual individual : place->second) {
        Presence& seen = presence[individual];
        if (std::exchange(seen.last, &explanation) == &explanation) continue;
        ++seen.explanations;
        own.push_back(individual);
      }
    }
  }
  for (Terms& own : all) {
    std::erase_if(own, [&](Individual one) { return presence[one].explanations == explanations.size(); });
    sort_unique(own);
  }
  return all;
}

Group without(const Group& group, const std::vector<bool>& taken) {
  Group rest;
  for (std::size_t i = 0; i < group.members.size(); ++i) {
    if (taken[group.members[i]]) continue;
    rest.members.push_back(group.members[i]);
    rest.individuals.push_back(group.individuals[i]);
  }
  return rest;
}

}  // namespace

std::vector<Group> group_by_individual(std::span<const Explanation> explanations) {
  const std::vector<Terms> individuals = exchangeable_individuals(explanations);
  std::map<Shape, Group> alike;
  TermMap<TermMap<Term>> blanked;
  std::vector<std::vector<const Group*>> candidates(explanations.size());
  for (std::size_t i = 0; i < explanations.size(); ++i) {
    for (const Individual individual : individuals[i]) {
      Group& group = alike[shape(explanations[i], individual, blanked[individual])];
      if (!group.members.empty() && group.members.back() == i) continue;
      group.members.push_back(i);
      group.individuals.push_back(individual);
      candidates[i].push_back(&group);
    }
  }

  std::vector<Group> groups;
  std::vector<bool> taken(explanations.size());
  for (std::size_t i = 0; i < explanations.size(); ++i) {
    if (taken[i]) continue;
    Group largest{{i}, {}};
    for (const Group* candidate : candidates[i]) {
      Group rest = without(*candidate, taken);
      if (rest.members.size() > largest.members.size()) largest = std::move(rest);
    }
    for (const std::size_t member : largest.members) taken[member] = true;
    groups.push_back(std::move(largest));
  }
  return groups;
}

}  // namespace surmise
