#include "generate/signatures.hpp"

#include <algorithm>
#include <cmath>

#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

void count_atoms(Term term, TermMap<std::size_t>& occurrences) {
  if (is_atom(term.kind())) ++occurrences[term];
  for (const Term operand : term.operands()) count_atoms(operand, occurrences);
}

std::size_t draw_size(const Recipe& recipe, std::size_t available, Random& random) {
  const std::size_t drawn = random.between(recipe.forgotten.least, recipe.forgotten.most);
  const std::size_t size = recipe.forgotten_in_percent ? (drawn * available + 50) / 100 : drawn;
  return std::clamp<std::size_t>(size, 1, available);
}

// Sections 5.6 and 6.5: one of the observed names, and any others with equal chances.
Terms around(const Terms& observed, Terms names, std::size_t count, Random& random) {
  if (observed.empty()) return random.sample(std::move(names), count);
  const Term first = random.pick(observed);
  std::erase(names, first);
  Terms forgotten = random.sample(std::move(names), count - 1);
  forgotten.push_back(first);
  return forgotten;
}

// An axiom without a forgotten name would explain itself. A property is never added for that reason, since
// little can be explained without one that is used all over the ontology.
void touch_each_axiom(const Terms& observation, Terms& forgotten, Random& random) {
  TermSet chosen(forgotten.begin(), forgotten.end());
  for (const Axiom axiom : observation) {
    const Terms classes = atoms_of({&axiom, 1}, Kind::Class);
    const Terms names = signature(axiom);
    if (classes.empty() || ranges::any_of(names, [&](Term t) { return chosen.contains(t); })) continue;
    forgotten.push_back(random.pick(classes));
    chosen.insert(forgotten.back());
  }
}

}  // namespace

Signatures::Signatures(const Background& background)
    : classes_(background.classes), names_(signature(background.axioms)) {
  for (const Axiom axiom : background.axioms) count_atoms(axiom, occurrences_);
}

Terms Signatures::draw(const Terms& observation, const Recipe& recipe, Random& random) const {
  const bool classes_only = recipe.observed == Observed::ClassAssertion;
  const Terms& names = classes_only ? classes_ : names_;
  const std::size_t size = draw_size(recipe, names.size(), random);
  Terms forgotten;
  if (is_from_chapter_7(recipe.observed)) {
    forgotten = by_frequency(size, random);
    touch_each_axiom(observation, forgotten, random);
  } else {
    forgotten = around(classes_only ? atoms_of(observation, Kind::Class) : signature(observation), names,
                       size, random);
  }
  sort_unique(forgotten);
  return forgotten;
}

// The names that are left when abducibles are drawn one by one, with chances in proportion to their
// occurrences. That is a race of exponential waiting times, whose last arrivals are forgotten.
Terms Signatures::by_frequency(std::size_t count, Random& random) const {
  std::vector<std::pair<double, Term>> arrivals;
  arrivals.reserve(names_.size());
  for (const Term name : names_)
    arrivals.emplace_back(-std::log(random.fraction()) / static_cast<double>(occurrences_.at(name)), name);
  ranges::sort(arrivals);
  Terms last;
  for (const auto& [time, name] : std::span(arrivals).last(count)) last.push_back(name);
  return last;
}

}  // namespace surmise
