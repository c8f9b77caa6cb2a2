// Quick questions to the reasoner that only serve to save work, so "don't know" is always a safe answer.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "reason/reasoner.hpp"

namespace surmise {

class Oracle {
 public:
  // Without a reasoner it knows nothing, which is right when the ontology itself is what is forgotten in.
  Oracle(Reasoner* reasoner, const Budget& budget) : reasoner_(reasoner), budget_(budget) {}

  [[nodiscard]] bool is_available() const { return reasoner_ != nullptr; }

  // Whether the ontology is known to make the two disjoint. They are in NNF, without free variables.
  bool refutes(Concept first, Concept second);

  [[nodiscard]] std::uint64_t questions() const { return answers_.size(); }

 private:
  Reasoner* reasoner_;
  const Budget& budget_;
  absl::flat_hash_map<std::pair<Concept, Concept>, bool> answers_;
};

}  // namespace surmise
