// The named classes that further axioms make unsatisfiable.
#pragma once

#include <optional>

#include "reason/module.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

struct EmptiedClasses {
  Terms classes;         // each is proved; those nearest to the new axioms, and so most general, come first
  bool complete = true;  // false if a bound ended the search, so that there may be more
};

// One thread uses it at a time. Making one is cheap: it indexes the axioms when it first needs to.
class Coherence {
 public:
  // The axioms are those of the reasoners that `emptied_by` is given, and must outlive this.
  explicit Coherence(std::span<const Axiom> axioms);

  // The classes that are satisfiable, but not together with the statement (logic/axioms.hpp), which must be
  // consistent with the axioms. Only classes whose module the statement bears on are tested, many at a time.
  // 100,000 steps are a few milliseconds; 0 is no limit.
  EmptiedClasses emptied_by(Concept statement, Reasoner& reasoner, const Budget& budget,
                            std::size_t most_classes = 10, std::uint64_t max_steps = 100'000);

 private:
  class Suspects;
  const ModuleIndex& index(const Budget& budget);
  const Terms& anchors(Axiom axiom);

  std::span<const Axiom> axioms_;
  Terms global_axioms_;  // class and property axioms with a nominal or the universal role
  std::optional<ModuleIndex> index_;
  TermMap<Terms> anchors_;
};

}  // namespace surmise
