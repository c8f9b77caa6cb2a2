// Forgetting in a whole ontology with the calculus of abduction (Del-Pinto 2022, section 3.5.1).
//
// The TBox is one context, whose element stands for every element. The ABox is another, with the assertions
// and what the edges pass along as its set of support, and the TBox as background.
#pragma once

#include "forget/saturation.hpp"

namespace surmise {

class Resolution {
 public:
  // `clauses` are as in a ClauseSet. `structure` has the property axioms and the property assertions.
  Resolution(const Terms& clauses, const Terms& structure, const Terms& forgotten, const Budget& budget);

  struct Result {
    Concept terminology;  // what holds of every element
    Concept facts;        // a statement: what holds of the individuals beyond that
  };

  // Unless it is to persist, gives up once the work or the result is out of proportion to the clauses.
  std::optional<Result> run(bool persist);

  // The names in `asked` with the most inferences, worst first.
  [[nodiscard]] Terms costliest(const Forgotten& asked, std::size_t most) const;

 private:
  bool saturate_within(std::uint64_t allowance);
  Context& add_terminology();
  Context& add_facts();
  Terms telling_edges();
  bool passes_something(Role role);

  Terms general_;
  Terms assertions_;
  Terms edges_;
  Forgotten forgotten_;
  Knowledge knowledge_;
  Theory theory_;
  Oracle oracle_;
  Saturation saturation_;
};

}  // namespace surmise
