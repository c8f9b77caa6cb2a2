// Boolean combinations of class expressions as binary decision diagrams (Bryant 1986), in which equivalent
// ones are equal. What is inside a restriction is not looked at.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <tuple>

#include "logic/budget.hpp"
#include "logic/term_map.hpp"

namespace surmise {

using Diagram = std::uint32_t;

class Diagrams {
 public:
  static constexpr Diagram never = 0;
  static constexpr Diagram always = 1;

  // Every operation throws LimitReached(Limit::Size) once all together have taken `max_steps`.
  Diagrams(std::uint64_t max_steps, const Budget& budget) : steps_left_(max_steps), budget_(budget) {}

  void spend(std::uint64_t steps);  // on work of the caller's

  Diagram of(Concept expression);  // in NNF, without free variables
  Diagram both(Diagram a, Diagram b) { return choice(a, b, never); }
  Diagram either(Diagram a, Diagram b) { return choice(a, always, b); }
  bool implies(Diagram a, Diagram b) { return choice(a, b, always) == always; }

  // A part that was only ever given with one sign has that sign here too.
  Concept expression(Diagram diagram);

 private:
  struct Node {
    std::uint32_t level;
    Diagram low;
    Diagram high;
  };
  static constexpr std::uint32_t leaf_level = UINT32_MAX;

  Diagram part(Concept expression);
  Diagram node(std::uint32_t level, Diagram low, Diagram high);
  Diagram choice(Diagram condition, Diagram then, Diagram otherwise);
  [[nodiscard]] Diagram branch(Diagram diagram, std::uint32_t level, bool high) const;
  std::pair<Concept, Diagram> between(Diagram lower, Diagram upper);
  Diagram without(Diagram a, Diagram b) { return choice(b, never, a); }

  std::uint64_t steps_left_;
  const Budget& budget_;
  Terms parts_;  // by level
  std::vector<Node> nodes_{{leaf_level, never, never}, {leaf_level, always, always}};
  TermMap<Diagram> known_;
  absl::flat_hash_map<std::tuple<std::uint32_t, Diagram, Diagram>, Diagram> unique_;
  absl::flat_hash_map<std::tuple<Diagram, Diagram, Diagram>, Diagram> choices_;
  absl::flat_hash_map<std::pair<Diagram, Diagram>, std::pair<Concept, Diagram>> covers_;
};

}  // namespace surmise
