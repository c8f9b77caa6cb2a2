// Satisfiability in SROIQ with the universal role and greatest fixpoints: the one front for all checks.
//
// The saturation is asked first. Where its "no clash" is not final, a search for a model with shared
// successors and the tableau take turns. docs/reasoner.md has the design.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "logic/budget.hpp"
#include "logic/term.hpp"
#include "reason/truth.hpp"

namespace surmise {

class ModuleIndex;
namespace reason::saturation {
class Saturation;
}

// One thread uses a reasoner at a time. It stays usable after LimitReached.
class Reasoner {
 public:
  struct Options {
    // The steps after which a check without a bound of its own is given up; 0 for never. Each check that is
    // given up leaves less for the next.
    std::uint64_t patience = 0;
    unsigned threads = 1;  // for the saturation, with 0 for all cores; no result depends on it
  };

  // Takes any logical axioms, in an order that must not depend on the run. Data restrictions count as
  // classes, with no more meaning than reason/data/lemmas.hpp gives them; what a model need not satisfy is
  // listed by `left_out`.
  Reasoner(std::span<const Axiom> axioms, const Budget& budget) : Reasoner(axioms, Options(), budget) {}
  Reasoner(std::span<const Axiom> axioms, Options options, const Budget& budget);
  Reasoner(Reasoner&& other) noexcept;
  Reasoner& operator=(Reasoner&& other) noexcept;
  ~Reasoner();

  // Another reasoner over the same axioms, for another thread. It is a copy, with all that this one has
  // learned, so fork after the first check. True and False never depend on earlier queries; all else may.
  [[nodiscard]] Reasoner fork() const;
  void set_patience(std::uint64_t steps);

  // Whether the axioms have a model with an element that is in all of `concepts`. These are in NNF, and may
  // be statements (logic/axioms.hpp). A least fixpoint is read as the greatest, so that only False carries
  // over to it. What OWL 2 EL refutes is False whatever the bounds. Unknown only when `max_steps` (0 for the
  // patience) were not enough, or for counting that is beyond it: on a composite property, or among more than
  // a thousand distinct successors.
  Truth satisfiable(std::span<const Concept> concepts, const Budget& budget, std::uint64_t max_steps = 0);

  // The same, for a caller that will ask `holds` about statements and nested restrictions.
  Truth find_model(std::span<const Concept> concepts, const Budget& budget, std::uint64_t max_steps = 0);

  // For each class, or Thing, the named classes that one of its instances has in some model; none where that
  // is no quicker than `satisfiable`, or the steps run out. Precondition: the saturation has their contexts.
  std::vector<std::optional<Terms>> classes_in_one_model(std::span<const Concept> names,
                                                         std::uint64_t max_steps, const Budget& budget);

  // Whether the saturation alone refutes the concepts.
  bool plainly_refutes(std::span<const Concept> concepts, const Budget& budget);

  // After True: whether that element of the model found is in the concept (in NNF). All answers other than
  // Unknown hold in one and the same model. Named classes are always decided.
  Truth holds(Concept expression);
  // After True: the named classes that it is in.
  Terms classes();

  // After False: some of `concepts` that are unsatisfiable together.
  [[nodiscard]] const Terms& core() const;
  // After False: axioms that are enough for the refutation, unless it took the tableau or data.
  [[nodiscard]] std::optional<Terms> grounds() const;

  [[nodiscard]] const Terms& left_out() const;
  // The index of its axioms for ⊥-modules, built once for all forks.
  [[nodiscard]] const ModuleIndex& modules(const Budget& budget) const;

  // Rule applications so far, in the unit of `max_steps`.
  [[nodiscard]] std::uint64_t steps() const;
  // The same, with those that went into what is kept for later queries.
  [[nodiscard]] std::uint64_t all_steps() const;

  // Whether there are so many individuals that the tableau, which solves alike ones once, is asked first. The
  // saturation is then costly, and is built only when it is needed.
  [[nodiscard]] bool is_crowded() const;
  // For services that read the contexts. It is complete for the individuals.
  [[nodiscard]] reason::saturation::Saturation& saturation(const Budget& budget);

 private:
  class State;
  explicit Reasoner(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace surmise
