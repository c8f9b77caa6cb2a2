// Questions to a saturation that guesses nothing. It keeps the contexts of the classes that it is asked
// about.
#pragma once

#include "reason/saturation/search.hpp"
#include "reason/source.hpp"

namespace surmise::reason::saturation {

class Refuter {
 public:
  Refuter(const Source& source, unsigned threads, const Budget& budget)
      : saturation_(source.axioms, source.box, threads, budget) {}

  // False for all that the rules refute, and True where the contexts are a model.
  Verdict solve(std::span<const Concept> query, const Budget& budget);

  // Saturates the individuals and the query's classes. False if the ontology is inconsistent.
  bool prepare(std::span<const Concept> query, const Budget& budget);

  [[nodiscard]] Saturation& saturation() { return saturation_; }
  [[nodiscard]] const Saturation& saturation() const { return saturation_; }
  [[nodiscard]] std::uint64_t query_steps() const { return query_steps_; }

 private:
  Saturation saturation_;
  std::optional<std::size_t> inspected_ = 0;  // as for Search; none once the individuals have shown a flaw
  std::uint64_t query_steps_ = 0;
};

// Whether the element of a verdict True is in the concept, as far as its label tells.
Truth holds_by_label(Concept expression, const Verdict& verdict, const Rulebook& rules);

}  // namespace surmise::reason::saturation
