// The property assertions that an explanation may add between named individuals, for those that close a
// cycle.
//
// A successor's context covers an edge to an individual as long as nothing else makes demands on that
// individual. In a cycle something does. So one context takes each possible edge as given, under the
// condition ¬r(a,b), and the demands meet in its clauses. That is the published Role Instantiation and R∀-2
// on ground premises.
#pragma once

#include "calculus/rules.hpp"
#include "normalise/edges.hpp"

namespace surmise {

class NewEdges {
 public:
  // A clause may rest on up to `most` of them.
  NewEdges(Terms individuals, std::size_t most) : individuals_(std::move(individuals)), most_(most) {}

  // From the individual along a role, or along the greatest kept ones below it, but for the asserted ones.
  std::vector<ConditionalEdge> from(const Clause& rest, Individual source, Role role, Inferences& context);

  // The conditions among the clause's kept literals.
  [[nodiscard]] Terms conditions(const Clause& clause) const;
  [[nodiscard]] bool allows(const Clause& clause) const { return conditions(clause).size() <= most_; }

  // Whether the clause's edges close a cycle, with one another or with `linked` pairs and the asserted edges.
  bool close_a_cycle(const Clause& clause, std::span<const Individual> linked, Edges& asserted);

  bool has_refused = false;  // a clause that says something new

 private:
  Terms individuals_;
  std::size_t most_;
  TermMap<std::pair<Individual, Individual>> ends_;  // by condition
};

}  // namespace surmise
