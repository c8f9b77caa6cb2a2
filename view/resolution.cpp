#include "view/resolution.hpp"

#include <algorithm>

#include "forget/semantic/clause_set.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

Terms as_axioms(const Terms& clauses, Terms axioms) {
  for (const Concept clause : clauses) {
    const Individual subject = subject_of(clause);
    axioms.push_back(subject ? class_assertion(type_in(clause, subject), subject)
                             : subclass_of(Term::thing(), clause));
  }
  return axioms;
}

}  // namespace

Resolution::Resolution(const Terms& clauses, const Terms& structure, const Terms& forgotten,
                       const Budget& budget)
    : forgotten_(forgotten),
      knowledge_(as_axioms(clauses, structure), budget),
      theory_(knowledge_, forgotten_, budget),
      oracle_(nullptr, budget),
      saturation_(theory_, oracle_, budget) {
  for (const Concept clause : clauses) (subject_of(clause) ? assertions_ : general_).push_back(clause);
  for (const Axiom axiom : structure) {
    if (axiom.is(Kind::ObjectPropertyAssertion) && use_of(axiom) != Use::None)
      edges_.push_back(rewritten(axiom));
  }
}

std::optional<Resolution::Result> Resolution::run(bool persist) {
  constexpr std::uint64_t least_allowance = 60'000;
  constexpr std::uint64_t allowance_per_symbol = 10;
  constexpr std::uint64_t symbols_per_inference = 5;
  std::uint64_t symbols = 0;
  for (const Terms* part : {&general_, &assertions_, &edges_}) {
    for (const Term term : *part) symbols += term.size();
  }
  const std::uint64_t allowance = least_allowance + allowance_per_symbol * symbols;
  const Context& terminology = add_terminology();
  const Context& facts = add_facts();
  if (!saturate_within(persist ? UINT64_MAX : allowance)) return std::nullopt;
  try {
    if (!saturation_.is_exact()) throw LimitReached(Limit::Size);
    const Result result{saturation_.result(terminology), saturation_.result(facts)};
    const std::uint64_t size = std::uint64_t{result.terminology.size()} + result.facts.size();
    if (persist || size <= symbols_per_inference * allowance) return result;
  } catch (const LimitReached& reached) {
    if (persist || reached.limit() != Limit::Size) throw;
  }
  return std::nullopt;
}

// A new context costs far more than an inference, since its key is a new class expression.
bool Resolution::saturate_within(std::uint64_t allowance) {
  constexpr std::uint64_t slice = 1000;
  constexpr std::uint64_t inferences_per_context = 50;
  const std::uint64_t start = saturation_.work();
  while (!saturation_.advance(saturation_.work() + slice)) {
    if (saturation_.work() - start + inferences_per_context * saturation_.context_count() > allowance)
      return false;
  }
  return true;
}

Context& Resolution::add_terminology() {
  Context& root = saturation_.add_root({Element::Fresh, Term::thing()});
  root.assume_terminology(general_, true);
  return root;
}

Context& Resolution::add_facts() {
  Context& root = saturation_.add_root({Element::Fresh, Term::thing()});
  for (const Concept clause : assertions_) {
    const Individual subject = subject_of(clause);
    root.assume(type_in(clause, subject), subject, true);
  }
  for (const Axiom edge : telling_edges()) {
    root.pass_along(edge[0], edge[1], edge[2]);
    root.pass_along(inverse(edge[0]), edge[2], edge[1]);
  }
  return root;
}

bool Resolution::passes_something(Role role) {
  const Terms& above = theory_.roles().above(role);
  return std::any_of(above.begin(), above.end(), [&](Role super) {
    const Terms& restrictions = theory_.restrictions_on(super);
    return std::any_of(restrictions.begin(), restrictions.end(),
                       [](Term restriction) { return restriction.is(Kind::ObjectAllValuesFrom); });
  });
}

// A tree of kept edges, below whose root nothing is asserted of the forgotten names, is like a tree of
// anonymous successors: the TBox's view covers it.
Terms Resolution::telling_edges() {
  TermMap<std::size_t> ties;  // the edges at an individual, and its assertions
  TermMap<Axiom> incoming;
  Terms edges = edges_;
  std::erase_if(
      edges, [&](Axiom edge) { return !passes_something(edge[0]) && !passes_something(inverse(edge[0])); });
  for (const Concept clause : assertions_) ++ties[subject_of(clause)];
  for (const Axiom edge : edges) {
    ++ties[edge[1]];
    ++ties[edge[2]];
    incoming[edge[2]] = edge;
  }
  TermSet covered;
  for (Axiom edge : edges) {
    while (edge && ties[edge[2]] == 1 && forgotten_.spares(edge) && covered.insert(edge).second) {
      --ties[edge[1]];
      edge = incoming[edge[1]];
    }
  }
  std::erase_if(edges, [&](Axiom edge) { return covered.contains(edge); });
  return edges;
}

Terms Resolution::costliest(const Forgotten& asked, std::size_t most) const {
  auto costs = saturation_.costs();
  std::stable_sort(costs.begin(), costs.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  Terms names;
  for (const auto& [name, cost] : costs) {
    if (names.size() < most && asked.contains(name)) names.push_back(name);
  }
  return names;
}

}  // namespace surmise
