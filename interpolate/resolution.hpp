// Forgetting in a whole ontology with the calculus of abduction (Del-Pinto 2022, section 3.5.1).
//
// The TBox is one context, whose element stands for every element. The ABox is another, with the assertions
// and what the edges pass along as its set of support, and the TBox as background.
#pragma once

#include "forget/resolution/saturation.hpp"

namespace surmise {

class Resolution {
 public:
  // `clauses` are as in a ClauseSet. `structure` has the property axioms and the property assertions.
  Resolution(const Terms& clauses, const Terms& structure, const Terms& forgotten, const Budget& budget);

  struct Result {
    Terms terminology;  // what holds of every element
    Concept facts;      // a statement: what holds of the individuals beyond that
  };

  struct Limits {
    std::uint64_t work;
    std::uint32_t size;  // of the result
  };

  // Nothing if that exceeds the limits.
  std::optional<Result> run(const Limits& limits);

  // The names in `asked` with the most inferences, worst first.
  [[nodiscard]] Terms costliest(const Forgotten& asked, std::size_t most) const;

 private:
  struct Input {
    Terms clauses;
    Terms forgotten;
  };

  static Input with_witnesses_opened(Input input);
  Resolution(const Input& input, const Terms& structure, const Budget& budget);
  bool saturate_within(std::uint64_t allowance);
  std::optional<Concept> without_definers(Concept root, Allowance allowance);
  Context& add_terminology();
  Context& add_facts();
  Terms telling_edges();
  bool passes_something(Role role);

  const Budget& budget_;
  Terms general_;
  Terms assertions_;
  Terms edges_;
  Forgotten forgotten_;
  Knowledge knowledge_;
  Theory theory_;
  Saturation saturation_;
};

}  // namespace surmise
