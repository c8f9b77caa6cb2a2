// Resolution around one counter-example.
#pragma once

#include "forget/forgetting.hpp"
#include "forget/resolution/saturation.hpp"

namespace surmise {

// With a set of support only the counter-example's clauses start inferences; in saturation all clauses do.
enum class Strategy : std::uint8_t { Support, Saturation };

class ResolutionMethod final : public Forgetting {
 public:
  // Paths are chains, inverses and functional properties.
  ResolutionMethod(const Counterexample& counterexample, const Setting& setting, Strategy strategy,
                   bool with_paths);

  bool advance(std::uint64_t quota) override;
  std::vector<Consequence> consequences() override;
  Concept without_definers(Concept consequence) override { return without_definers(consequence, {}); }
  [[nodiscard]] Gaps gaps() const override { return gaps_; }
  [[nodiscard]] Effort effort() const override;

  // Once it is finished: the annotated consequences without their definers.
  Concept result(const Allowance& allowance);
  [[nodiscard]] bool has_used_paths() const { return theory_.has_used_paths(); }

 private:
  void assume_ontology();
  void assume_counterexample(Context& root) const;
  void close_cycles();
  void drop_needless_cycles();
  Concept without_definers(Concept consequence, const Allowance& allowance);

  Counterexample counterexample_;
  Setting setting_;
  Theory theory_;
  Prover prover_;
  Saturation saturation_;
  Context* root_;
  std::deque<NewEdges> new_edges_;
  std::vector<Consequence> of_cycles_;
  Gaps gaps_;
};

}  // namespace surmise
