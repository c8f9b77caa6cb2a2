// A pass over many axioms. In their run-independent order they lie all over the memory, so each is fetched
// ahead of its turn: first its node, then its list of operands, then their nodes.
#pragma once

#include "logic/budget.hpp"
#include "logic/term.hpp"

namespace surmise {

template <typename Visit>
void scan(std::span<const Axiom> axioms, const Budget& budget, Visit visit) {
  constexpr std::size_t stride = 8;
  constexpr std::size_t most_operands = 3;
  const auto fetch_node = [](Term term) {
    __builtin_prefetch(detail::chunks[term.id() >> detail::chunk_bits] +
                       term.id() % (1U << detail::chunk_bits));
  };
  for (std::size_t i = 0; i < axioms.size(); ++i) {
    if (i + 3 * stride < axioms.size()) {
      fetch_node(axioms[i + 3 * stride]);
      __builtin_prefetch(axioms[i + 2 * stride].operands().data());
      const auto operands = axioms[i + stride].operands();
      for (std::size_t k = 0; k < operands.size() && k < most_operands; ++k) fetch_node(operands[k]);
    }
    budget.check();
    visit(axioms[i]);
  }
}

}  // namespace surmise
