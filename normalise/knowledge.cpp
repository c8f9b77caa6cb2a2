#include "normalise/knowledge.hpp"

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/scan.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"
#include "normalise/chains.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

bool is_domain_or_range(Axiom axiom) {
  return axiom.is(Kind::ObjectPropertyDomain) || axiom.is(Kind::ObjectPropertyRange);
}

// The domain of a property is the range of its inverse.
void add_mirrored_domains(const Terms& role_axioms, Terms& axioms) {
  TermMap<Terms> inverses;
  for (const Axiom axiom : role_axioms) {
    if (!axiom.is(Kind::InverseObjectProperties) || axiom.has(HasInverse)) continue;
    inverses[axiom[0]].push_back(axiom[1]);
    inverses[axiom[1]].push_back(axiom[0]);
  }
  if (inverses.empty()) return;
  Terms stated;
  ranges::copy_if(axioms, ranges::back_inserter(stated), is_domain_or_range);
  TermSet known(stated.begin(), stated.end());
  for (const Axiom axiom : stated) {
    for (const Role other : inverses[axiom[0]]) {
      const Axiom mirrored = rewritten(Term::make(axiom.kind(), {inverse(other), axiom[1]}));
      if (known.insert(mirrored).second) axioms.push_back(mirrored);
    }
  }
}

template <typename Visit>
void for_each_name(Term term, Visit& visit) {
  for (const Term operand : term.operands()) {
    if (operand.is(Kind::Class) || operand.is(Kind::ObjectProperty)) {
      visit(operand);
    } else if (!is_atom(operand.kind())) {
      for_each_name(operand, visit);
    }
  }
}

Terms named_individuals(std::span<const Axiom> axioms) {
  Terms about;
  ranges::copy_if(axioms, ranges::back_inserter(about), [](Axiom axiom) { return axiom.has(HasIndividual); });
  return atoms_of(about, Kind::NamedIndividual);
}

}  // namespace

void add_inverses(Term term, Terms& inverses) {
  if (!term.has(HasInverse)) return;
  if (term.is(Kind::ObjectInverseOf)) return inverses.push_back(term);
  for (const Term operand : term.operands()) add_inverses(operand, inverses);
}

Knowledge::Knowledge(std::span<const Axiom> axioms, const Budget& budget) : size_(axioms.size()) {
  Terms indexed;
  indexed.reserve(axioms.size());
  scan(axioms, budget, [&](Axiom original) {
    if (use_of(original) == Use::None) {
      if (use_with_paths(original) != Use::None) path_axioms_.push_back(original);
      return;
    }
    const Axiom axiom = rewritten(original);
    // Every witness can be a new element, so a denied edge never constrains the forgotten names.
    if (axiom.is(Kind::NegativeObjectPropertyAssertion)) return;
    (is_inclusion(axiom) || is_assertion(axiom) ? indexed : role_axioms_).push_back(axiom);
  });
  for (const Terms* some : {&indexed, &role_axioms_, &path_axioms_}) {
    for (const Axiom axiom : *some) add_inverses(axiom, inverses_);
  }
  sort_unique(inverses_);
  individuals_ = named_individuals(axioms);
  if (ranges::any_of(path_axioms_, is_chain))
    chains_ = std::make_shared<Chains>(joined(role_axioms_, path_axioms_), budget);
  add_mirrored_domains(role_axioms_, indexed);
  index(indexed, budget);
}

void Knowledge::index(const Terms& axioms, const Budget& budget) {
  mentions_.reserve(axioms.size() * 5 / 2);
  scan(axioms, budget, [&](Axiom axiom) {
    const bool is_edge = axiom.is(Kind::ObjectPropertyAssertion);
    auto enter = [&](Term name) { (is_edge ? edges_ : mentions_).add(name.id(), axiom); };
    for_each_name(axiom, enter);
    if (is_edge) enter(axiom[1]);
    if (is_edge && axiom[2] != axiom[1]) enter(axiom[2]);
  });
  mentions_.finish();
  edges_.finish();
}

}  // namespace surmise
