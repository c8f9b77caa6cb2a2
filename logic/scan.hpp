// A pass over many axioms. In their run-independent order they lie all over the memory, so each is fetched
// ahead of its turn: first its node, then its list of operands, then their nodes.
#pragma once

#include "logic/budget.hpp"
#include "logic/term.hpp"
#include "logic/tuning.hpp"

namespace surmise {

template <typename Visit>
void scan(std::span<const Axiom> axioms, const Budget& budget, Visit visit) {
  const auto fetch_node = [](Term term) {
    __builtin_prefetch(detail::chunks[term.id() >> detail::chunk_bits] +
                       term.id() % (1U << detail::chunk_bits));
  };
  for (std::size_t i = 0; i < axioms.size(); ++i) {
    if (i + 3 * tuning::prefetch_stride < axioms.size()) {
      fetch_node(axioms[i + 3 * tuning::prefetch_stride]);
      __builtin_prefetch(axioms[i + 2 * tuning::prefetch_stride].operands().data());
      const auto operands = axioms[i + tuning::prefetch_stride].operands();
      for (std::size_t k = 0; k < operands.size() && k < tuning::prefetched_operands; ++k)
        fetch_node(operands[k]);
    }
    budget.check();
    visit(axioms[i]);
  }
}

}  // namespace surmise
