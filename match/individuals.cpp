#include "match/individuals.hpp"

#include <map>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "match/aln.hpp"

namespace surmise::match {
namespace {

class Facts {
 public:
  void add(Axiom axiom, LeftOut& left_out) {
    if (axiom.is(Kind::ObjectPropertyRange)) {
      ranges_[axiom[0]].push_back(aln_part(nnf(axiom[1])));
    } else if (axiom.is(Kind::DifferentIndividuals)) {
      for (const Individual member : axiom.operands()) distinctions_[member].push_back(axiom);
    } else if (axiom.is(Kind::ClassAssertion)) {
      const Concept whole = nnf(axiom[0]);
      const Concept part = aln_part(whole);
      types_[axiom[1]].push_back(part);
      if (part != whole) (part == Term::thing() ? left_out.unused : left_out.in_part).push_back(axiom);
    } else if (axiom.is(Kind::ObjectPropertyAssertion)) {
      const Axiom plain = property_assertion(axiom[0], axiom[1], axiom[2]);
      values_[{plain[1], plain[0]}].push_back(plain[2]);
      left_out.in_part.push_back(axiom);
    } else if (is_assertion(axiom)) {
      left_out.unused.push_back(axiom);
    }
  }

  void count_values(const Budget& budget) {
    for (auto& [key, values] : values_) {
      const auto [subject, role] = key;
      sort_unique(values);
      types_[subject].push_back(
          aln_part(at_least(number(count_distinct(values, budget)), role, Term::thing())));
      for (const Individual value : values) types_[value].push_back(conjunction(ranges_[role]));
    }
  }

  Concept description(Individual individual) { return conjunction(types_[individual]); }

 private:
  // The size of some set of the values that are all said to differ. Two names may be one individual
  // otherwise.
  std::size_t count_distinct(const Terms& values, const Budget& budget) {
    Terms distinct;
    Terms most_distinctions_first = values;
    sort_stably(most_distinctions_first,
                [&](Individual a, Individual b) { return distinctions(a).size() > distinctions(b).size(); });
    for (const Individual value : most_distinctions_first) {
      budget.check();
      if (ranges::all_of(distinct, [&](Individual other) { return differ(value, other); }))
        distinct.push_back(value);
    }
    return distinct.size();
  }

  [[nodiscard]] std::span<const Axiom> distinctions(Individual individual) const {
    const auto found = distinctions_.find(individual);
    return found == distinctions_.end() ? std::span<const Axiom>() : found->second;
  }

  [[nodiscard]] bool differ(Individual a, Individual b) const {
    const auto axioms = distinctions(a);
    return ranges::any_of(axioms, [&](Axiom axiom) { return ranges::binary_search(axiom.operands(), b); });
  }

  TermMap<Terms> types_;
  TermMap<Terms> ranges_;
  TermMap<Terms> distinctions_;
  std::map<std::pair<Individual, Role>, Terms> values_;
};

}  // namespace

std::vector<Offer> describe_individuals(std::span<const Axiom> axioms, LeftOut& left_out,
                                        const Budget& budget) {
  Facts facts;
  for (const Axiom axiom : axioms) facts.add(axiom, left_out);
  facts.count_values(budget);
  sort_unique(left_out.in_part);
  sort_unique(left_out.unused);
  std::vector<Offer> offers;
  for (const Individual individual : atoms_of(axioms, Kind::NamedIndividual))
    offers.push_back({.description = facts.description(individual), .entity = individual});
  return offers;
}

}  // namespace surmise::match
