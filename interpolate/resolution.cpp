#include "interpolate/resolution.hpp"

#include <algorithm>

#include "forget/ackermann/clause_set.hpp"
#include "interpolate/flattening.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

// The calculus takes ∃∇.C apart as ∃w.C, where w is forgotten and occurs nowhere else.
class WitnessOpener {
 public:
  explicit WitnessOpener(const Terms& names) : forgotten_(names) {}

  Concept opened(Concept c) {
    if (!c.has(HasUniversalRole) || !has_monotone_parts(c)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(opened(operand));
    if (c.is(Kind::ObjectSomeValuesFrom) && !is_restriction(c) && !forgotten_.spares(c)) {
      properties.push_back(Term::atom(Kind::ObjectProperty, "<helper> " + std::to_string(properties.size())));
      operands.front() = properties.back();
    }
    return known_[c] = rebuild(c, std::move(operands));
  }

  Terms properties;

 private:
  Forgotten forgotten_;
  TermMap<Concept> known_;
};

}  // namespace

Resolution::Input Resolution::with_witnesses_opened(Input input) {
  WitnessOpener opener(input.forgotten);
  for (Concept& clause : input.clauses) clause = opener.opened(clause);
  input.forgotten.insert(input.forgotten.end(), opener.properties.begin(), opener.properties.end());
  return input;
}

Resolution::Resolution(const Terms& clauses, const Terms& structure, const Terms& forgotten,
                       const Budget& budget)
    : Resolution(with_witnesses_opened({clauses, forgotten}), structure, budget) {}

Resolution::Resolution(const Input& input, const Terms& structure, const Budget& budget)
    : budget_(budget),
      forgotten_(input.forgotten),
      knowledge_(joined(structure, as_axioms(input.clauses)), budget),
      theory_(knowledge_, forgotten_, budget),
      saturation_(theory_, nullptr, budget) {
  for (const Concept clause : input.clauses) (subject_of(clause) ? assertions_ : general_).push_back(clause);
  for (const Axiom axiom : structure) {
    if (axiom.is(Kind::ObjectPropertyAssertion) && use_of(axiom) != Use::None)
      edges_.push_back(rewritten(axiom));
  }
}

std::optional<Resolution::Result> Resolution::run(const Limits& limits) {
  const Context& terminology = add_terminology();
  const Context& facts = add_facts();
  if (!saturate_within(limits.work) || !saturation_.is_exact()) return std::nullopt;
  const Allowance allowance{
      std::min(limits.work, UINT64_MAX / tuning::visits_per_inference) * tuning::visits_per_inference,
      limits.size};
  const std::optional<Concept> general = without_definers(terminology.body(), allowance);
  const std::optional<Concept> own = general ? without_definers(facts.body(), allowance) : std::nullopt;
  if (!own || symbols_in({*general, *own}) > allowance.size) return std::nullopt;
  return Result{conjuncts(*general), *own};
}

// With flat witnesses, unless nested ones are much shorter.
std::optional<Concept> Resolution::without_definers(Concept root, Allowance allowance) {
  const std::optional<Concept> flat = flatten_witnesses(root, saturation_.bodies(), budget_);
  if (flat) allowance.size = std::min(allowance.size, flat->size() / 2);
  const std::optional<Concept> nested = unless_too_large(
      [&] { return eliminate_definers(root, saturation_.bodies(), nullptr, budget_, allowance); });
  return nested ? nested : flat;
}

// A new context costs far more than an inference, since its key is a new class expression.
bool Resolution::saturate_within(std::uint64_t allowance) {
  const std::uint64_t start = saturation_.work();
  while (!saturation_.advance(saturation_.work() + tuning::inferences_between_looks)) {
    const std::uint64_t besides = tuning::inferences_per_context * saturation_.context_count() +
                                  saturation_.meter().comparisons() / tuning::comparisons_per_inference;
    if (saturation_.work() - start + besides > allowance) return false;
  }
  return true;
}

Context& Resolution::add_terminology() {
  Context& root = saturation_.add_root({Element::Fresh, Term::thing()});
  root.assume_terminology(general_, Annotation);
  return root;
}

Context& Resolution::add_facts() {
  Context& root = saturation_.add_root({Element::Fresh, Term::thing()});
  for (const Concept clause : assertions_) {
    const Individual subject = subject_of(clause);
    root.assume(type_in(clause, subject), subject, Annotation);
  }
  for (const Axiom edge : telling_edges()) {
    instantiate_edge(edge[0], edge[1], edge[2], root);
    instantiate_edge(inverse(edge[0]), edge[2], edge[1], root);
  }
  return root;
}

bool Resolution::passes_something(Role role) {
  const Terms& above = theory_.roles().above(role);
  return ranges::any_of(above, [&](Role super) {
    const Terms& restrictions = theory_.restrictions_on(super);
    return ranges::any_of(restrictions,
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
  auto costs = saturation_.meter().costs();
  sort_stably(costs, [](const auto& a, const auto& b) { return a.second > b.second; });
  Terms names;
  for (const auto& [name, cost] : costs) {
    if (names.size() < most && asked.contains(name)) names.push_back(name);
  }
  return names;
}

}  // namespace surmise
