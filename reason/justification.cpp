// The saturation's proof names the axioms. Where only the tableau refutes, ever more of the ABox around the
// question is taken, with the module that goes with it, until that succeeds. Then the needless axioms
// are dropped, the farthest first.
#include "reason/justification.hpp"

#include <algorithm>
#include <queue>

#include "logic/axioms.hpp"
#include "logic/lists.hpp"
#include "logic/minimal_subset.hpp"
#include "logic/ranges.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

Reasoner in_order(std::span<const Axiom> axioms, const Budget& budget) {
  Terms sorted(axioms.begin(), axioms.end());
  sort_unique(sorted);
  return {sorted, budget};
}

Terms select(std::span<const Axiom> axioms, bool assertions) {
  Terms chosen;
  ranges::copy_if(axioms, ranges::back_inserter(chosen), [&](Axiom axiom) {
    return is_logical_axiom(axiom.kind()) && is_assertion(axiom) == assertions;
  });
  sort_unique(chosen);
  return chosen;
}

// The names that an element of the concept is said to have, or to be linked to.
void add_assumed(Concept part, TermSet& seen, Terms& out) {
  if (!seen.insert(part).second || part.is(Kind::ObjectComplementOf) || part.is(Kind::ObjectMaxCardinality))
    return;
  if (part.is(Kind::ObjectAllValuesFrom)) {
    // ∀∇.(¬{a} ⊔ C) is about a
    const auto ways = part[1].is(Kind::ObjectUnionOf) ? part[1].operands() : part.operands().last(1);
    for (const Concept way : ways) {
      if (part[0] == Term::universal_role() && way.is(Kind::ObjectComplementOf) &&
          way[0].is(Kind::ObjectOneOf))
        out.push_back(way[0][0]);
    }
    return;
  }
  if (is_atom(part.kind())) out.push_back(part);
  for (const Term operand : part.operands()) add_assumed(operand, seen, out);
}

}  // namespace

struct Justifier::Goal {
  std::span<const Axiom> given;
  std::span<const Concept> query;
  const Budget& budget;

  std::uint64_t patience;
  std::uint64_t max_steps = 0;

  // Finding a model of some axioms can be far harder than refuting all of them, so the first refutation sets
  // a bound for the later checks.
  bool follows_from(std::span<const Axiom> axioms) {
    Reasoner reasoner(joined(axioms, given), {.patience = patience}, budget);
    if (reasoner.satisfiable(query, budget, max_steps) != Truth::False) return false;
    if (max_steps == 0)
      max_steps = std::min(patience,
                           tuning::least_steps_to_shrink + tuning::times_the_first_check * reasoner.steps());
    return true;
  }
};

Terms Justifier::contract(Terms axioms, Goal& goal) {
  const Terms seeds = joined(goal.query, goal.given);
  const auto narrow = [&](Terms& some) {
    if (some.size() > tuning::axioms_worth_a_module)
      keep_if_among<Axiom>(some, star_module(some, seeds, goal.budget), true);
  };
  // A check takes time by the number of axioms, so long runs go first, wherever they lie.
  for (std::size_t run = axioms.size(); run > tuning::axioms_worth_a_module;
       run = std::min(run, axioms.size()) / 2) {
    narrow(axioms);
    for (std::size_t end = axioms.size(); end > 0; end -= std::min(end, run)) {
      Terms rest = joined(std::span(axioms).first(end - std::min(end, run)), std::span(axioms).subspan(end));
      if (goal.follows_from(rest)) axioms = std::move(rest);
    }
  }
  return minimal_subset(axioms, [&](Terms& rest) {
    narrow(rest);
    return goal.follows_from(rest);
  });
}

Justifier::Justifier(std::span<const Axiom> axioms, const Reasoner* reasoner, const Budget& budget,
                     std::uint64_t patience)
    : axioms_(axioms),
      patience_(patience),
      reasoner_(reasoner != nullptr ? reasoner->fork() : in_order(axioms, budget)) {
  reasoner_.set_patience(std::min(patience, tuning::usual_patience));
}

std::optional<Terms> Justifier::read_off(const Goal& goal) const {
  Terms query(goal.query.begin(), goal.query.end());
  for (const Axiom axiom : goal.given) query.push_back(statement(axiom));
  Reasoner reasoner = reasoner_.fork();
  const bool is_plain = !reasoner.is_crowded() && reasoner.plainly_refutes(query, goal.budget);
  if (!is_plain && reasoner.satisfiable(query, goal.budget) != Truth::False) return std::nullopt;
  return reasoner.grounds();
}

// Goes out from the individuals in the seeds, and through those with many assertions last.
Terms Justifier::nearby_assertions(const Terms& seeds, std::size_t count) const {
  using Stop = std::pair<std::size_t, Individual>;
  std::priority_queue<Stop, std::vector<Stop>, std::greater<>> open;
  TermSet seen;
  const auto meet = [&](std::span<const Term> terms, std::size_t distance) {
    for (const Term name : names_in(terms)) {
      if (name.has(HasIndividual) && seen.insert(name).second)
        open.emplace(distance + assertions_->mentions(name).size(), name);
    }
  };
  meet(seeds, 0);
  Terms found;
  while (!open.empty() && found.size() < count) {
    const auto [distance, individual] = open.top();
    open.pop();
    for (const std::uint32_t position : assertions_->mentions(individual)) {
      const Axiom axiom = assertions_->axioms()[position];
      if (!seen.insert(axiom).second) continue;
      found.push_back(axiom);
      meet({&axiom, 1}, distance);
    }
  }
  return found;
}

std::optional<Terms> Justifier::expand(Goal& goal) const {
  const Budget& budget = goal.budget;
  {
    const std::lock_guard lock(mutex_);
    if (!general_) general_.emplace(select(axioms_, false), budget);
    if (!assertions_) assertions_.emplace(select(axioms_, true), budget);
  }
  Terms seeds = joined(goal.query, goal.given);
  sort_unique(seeds);
  Terms candidates;
  for (std::size_t count = 1;; count *= tuning::growth_of_a_search) {
    Terms assertions = nearby_assertions(joined(seeds, candidates), count);
    const bool last = assertions.size() < count / tuning::growth_of_a_search;
    if (last) {
      const TermSet near(assertions.begin(), assertions.end());
      ranges::copy_if(assertions_->axioms(), ranges::back_inserter(assertions),
                      [&](Axiom axiom) { return !near.contains(axiom); });
    }
    const std::size_t before = candidates.size();
    candidates = joined(general_->module(joined(seeds, assertions), budget), assertions);
    if ((count == 1 || last || candidates.size() != before) && goal.follows_from(candidates))
      return candidates;
    if (last) return std::nullopt;
  }
}

std::optional<Terms> Justifier::justify(std::span<const Axiom> given, std::span<const Concept> query,
                                        const Budget& budget) const {
  Goal goal{given, query, budget, patience_};
  std::optional<Terms> candidates = read_off(goal);
  if (!candidates || !goal.follows_from(*candidates)) candidates = expand(goal);
  if (!candidates) return std::nullopt;
  // The given axioms take their part in the argument, but are not listed.
  const TermSet hidden(given.begin(), given.end());
  Terms argument = as_argument(joined(contract(std::move(*candidates), goal), given), query);
  std::erase_if(argument, [&](Axiom axiom) { return hidden.contains(axiom); });
  return argument;
}

Terms as_argument(Terms axioms, std::span<const Concept> query) {
  sort_unique(axioms);
  Terms assumed;
  TermSet known;
  for (const Concept part : query) add_assumed(part, known, assumed);
  known = TermSet(assumed.begin(), assumed.end());
  TermMap<std::size_t> introduced;  // the step that brought each name in
  for (const Term name : assumed) introduced[name] = 1;

  std::vector<Terms> names;
  for (const Axiom axiom : axioms) names.push_back(names_in({&axiom, 1}));
  const auto fitness = [&](std::size_t index) {
    const Axiom axiom = axioms[index];
    std::size_t latest = 0;
    for (const Term name : names[index]) {
      const auto found = introduced.find(name);
      if (found != introduced.end() && (!is_assertion(axiom) || name.has(HasIndividual)))
        latest = std::max(latest, found->second);
    }
    const bool applies = !is_local(axiom, known);
    const bool closes = axiom.is(Kind::DisjointClasses);  // a contradiction reads best at the end
    return std::tuple(applies, latest != 0 && !closes, latest, axiom.is(Kind::ClassAssertion));
  };
  for (std::size_t done = 0; done < axioms.size(); ++done) {
    std::size_t best = done;
    auto highest = fitness(best);
    for (std::size_t index = done + 1; index < axioms.size(); ++index) {
      if (const auto score = fitness(index); score > highest)
        std::tie(best, highest) = std::pair(index, score);
    }
    std::swap(axioms[done], axioms[best]);
    std::swap(names[done], names[best]);
    for (const Term name : names[done]) {
      if (known.insert(name).second) introduced[name] = done + 2;
    }
  }
  return axioms;
}

}  // namespace surmise
