// The assertions to choose from, and the goals that they must prove.
#pragma once

#include <algorithm>
#include <optional>

#include "abduce/question.hpp"
#include "hitting_set/options.hpp"
#include "logic/ranges.hpp"
#include "reason/reasoner.hpp"

namespace surmise::hitting_set {

using Fact = std::uint32_t;       // an abducible assertion, by its place in the space
using Facts = std::vector<Fact>;  // sorted

struct Goal {
  Concept denial;  // the statement that the goal fails
  Facts pool;      // a consistent set proves the goal only if its facts from here do
  Axiom observed;  // the axiom that it is a part of
};

struct Space {
  Terms assertions;  // by fact, in an order that is the same in every run
  Terms statements;  // likewise
  std::vector<std::optional<Fact>> opposites;
  std::vector<Goal> goals;  // the conjuncts of the observation that the ontology does not entail
  Terms module;             // the axioms that a proof from a consistent set can use
};

// `axioms` are those that the reasoner uses, sorted.
Space make_space(const Terms& axioms, Reasoner& reasoner, const Question& question, const Options& options,
                 const Budget& budget);

// One goal that is met when all of these are.
Goal combined(std::span<const Goal> goals);

inline Facts united(const Facts& a, const Facts& b) {
  Facts all;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(all));
  return all;
}

inline Facts minus(const Facts& a, const Facts& b) {
  Facts rest;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(rest));
  return rest;
}

inline bool includes(const Facts& larger, const Facts& smaller) {
  return ranges::includes(larger, smaller);
}

inline bool contains(const Facts& facts, Fact fact) {
  return ranges::binary_search(facts, fact);
}

inline std::pair<Facts, Facts> halves(const Facts& facts) {
  const auto middle = facts.begin() + static_cast<std::ptrdiff_t>(facts.size() / 2);
  return {{facts.begin(), middle}, {middle, facts.end()}};
}

}  // namespace surmise::hitting_set
