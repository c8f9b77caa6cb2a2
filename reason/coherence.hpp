// The named classes that further axioms make unsatisfiable.
#pragma once

#include <optional>

#include "logic/lazy.hpp"
#include "reason/module.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

struct EmptiedClasses {
  Terms classes;         // each is proved; those nearest to the new axioms, and so most general, come first
  bool complete = true;  // false if a bound ended the search, so that there may be more
  std::uint64_t steps = 0;  // that the search took, without what it keeps for the next
};

// What all searches in one ontology share, from any thread. It indexes the axioms when it first needs to.
class CoherenceIndex {
 public:
  // The axioms must outlive this.
  explicit CoherenceIndex(std::span<const Axiom> axioms);

  // The class and property axioms; and those of them with a nominal or the universal role.
  [[nodiscard]] const ModuleIndex& general(const Budget& budget) const;
  [[nodiscard]] const Terms& global_axioms() const { return global_axioms_; }
  [[nodiscard]] bool has_full_model() const;

 private:
  std::span<const Axiom> axioms_;
  Terms global_axioms_;
  Lazy<ModuleIndex> general_;
  Lazy<bool> has_full_model_;
};

// The searches for one question. One thread uses it at a time.
class Coherence {
 public:
  // The index is over the axioms of the reasoners that `emptied_by` is given, and must outlive this.
  explicit Coherence(const CoherenceIndex& index);
  Coherence(Coherence&& other) noexcept;
  ~Coherence();

  // The classes that are satisfiable, but not together with the statement (logic/axioms.hpp), which must be
  // consistent with the axioms. Only classes whose module the statement bears on are tested, many at a time.
  // 100,000 steps are a few milliseconds; 0 is no limit. Where they run out, the saturation names those that
  // it can, which is all that OWL 2 EL makes empty unless there are very many to look at.
  EmptiedClasses emptied_by(Concept statement, Reasoner& reasoner, const Budget& budget,
                            std::size_t most_classes = 10, std::uint64_t max_steps = 100'000);

 private:
  class Suspects;
  EmptiedClasses by_models(Concept statement, Suspects& suspects, Reasoner& reasoner, const Budget& budget,
                           std::size_t most_classes, std::uint64_t max_steps);
  EmptiedClasses by_saturation(Concept statement, Suspects& suspects, Reasoner& reasoner,
                               const Budget& budget, std::size_t most_classes, std::uint64_t max_steps);
  bool saturate_suspects(Suspects& suspects, Terms& nearest, Reasoner& reasoner, const Budget& budget);
  const Terms& anchors(Axiom axiom, const ModuleIndex& general);

  const CoherenceIndex& index_;
  TermMap<Terms> anchors_;
  // Has the contexts of all suspects so far. In the reasoner they would slow down each inclusion in a query.
  std::unique_ptr<reason::saturation::Saturation> saturation_;
  std::uint32_t next_atom_ = 0;  // the classes before it have their contexts
  std::uint64_t steps_for_classes_ = 0;
  unsigned failures_ = 0;  // of the search by models, in a row
};

}  // namespace surmise
