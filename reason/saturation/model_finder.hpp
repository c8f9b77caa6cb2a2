// Models with shared successors, for ontologies whose property chains run both ways.
//
// A tableau gives each element successors of its own, and with such chains no two of them are alike. Here a
// successor takes all that any of its predecessors tells it. That says more than follows, so if nothing
// clashes it is a model, as in PAGOdA (Zhou and others, 2015). If something does, the proof shows which facts
// must not be shared; they go into the keys, and the search begins again. A clash that owes nothing to a
// guess is a refutation.
#pragma once

#include "reason/saturation/search.hpp"

namespace surmise::reason::saturation {

class ModelFinder {
 public:
  // `known` is complete, has no clash and is in no layer. The model of the individuals and of the query's
  // classes is kept for later queries, and may take `steps_to_prepare` beyond the query's own `steps`.
  Verdict solve(const Saturation& known, std::span<const Concept> query, std::uint64_t steps,
                std::uint64_t steps_to_prepare, const Budget& budget);

  // Puts an instance of each of the classes into the kept model, and gives the named classes that it has
  // there. None for those that do not fit in.
  std::vector<std::optional<Terms>> inhabit(const Saturation& known, std::span<const Atom> classes,
                                            std::uint64_t steps, const Budget& budget);

  [[nodiscard]] std::uint64_t query_steps() const { return query_steps_; }
  [[nodiscard]] std::uint64_t all_steps() const { return all_steps_; }

 private:
  Verdict attempt(Saturation& saturation, std::size_t inspected, const Atoms& roots,
                  std::span<const Concept> query, std::uint64_t& steps_left, const Budget& budget);
  bool refine(const Verdict& verdict);
  Verdict find_base(const Saturation& known, std::uint64_t& steps_left, const Budget& budget);
  Verdict prepare(const Saturation& known, const Atoms& roots, std::uint64_t& steps_left,
                  const Budget& budget);
  [[nodiscard]] bool has_instance(Atom root) const;

  std::optional<Saturation> model_;
  std::uint64_t too_few_steps_ = 0;  // for a model of the individuals
  Tracking tracking_;
  Penalties penalties_;
  std::uint64_t query_steps_ = 0, all_steps_ = 0;
};

}  // namespace surmise::reason::saturation
