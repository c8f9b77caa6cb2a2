// Satisfiability in SROIQ with the universal role and greatest fixpoints.
#pragma once

#include <cstdint>
#include <memory>

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

enum class Truth : std::uint8_t { False, True, Unknown };

// One thread uses a reasoner at a time. It stays usable after LimitReached.
class Reasoner {
 public:
  // Takes any logical axioms, in an order that must not depend on the run. Data restrictions count as opaque
  // classes; what cannot be used at all is listed by `left_out`.
  Reasoner(std::span<const Axiom> axioms, const Budget& budget);
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // Another reasoner over the same axioms, for another thread. It is a copy, with all that this one has
  // learned, so fork after the first check. Verdicts never depend on earlier queries; models and cores may.
  [[nodiscard]] Reasoner fork() const;

  // Whether the axioms have a model with an element that is in all of `concepts`. These are in NNF, and may
  // be statements (logic/axioms.hpp). A least fixpoint is read as the greatest, so that only False carries
  // over to it. Unknown only when `max_steps` (0 for no limit) rule applications were not enough, or
  // for counting that is beyond it: on a composite property, or among more than a thousand distinct
  // successors.
  Truth satisfiable(std::span<const Concept> concepts, const Budget& budget, std::uint64_t max_steps = 0);

  // After True: whether that element of the model found is in the concept (in NNF). All answers other than
  // Unknown hold in one and the same model.
  Truth holds(Concept expression);

  // After False: some of `concepts` that are unsatisfiable together.
  [[nodiscard]] const Terms& core() const;

  [[nodiscard]] const Terms& left_out() const;

  // Rule applications so far, in the unit of `max_steps`.
  [[nodiscard]] std::uint64_t steps() const;

 private:
  struct State;
  explicit Reasoner(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace surmise
