// A learned clause that is about one node, and does not rely on where that node came from, holds of every
// element. Keeping it is a cache of unsatisfiable labels that serves other nodes and later queries.
#pragma once

#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

class Lemmas {
 public:
  void generalise(const Trail::LearnedClause& learned, Completion& completion);

  [[nodiscard]] bool mention(Code code) const { return code < is_mentioned_.size() && is_mentioned_[code]; }
  // Implies what the lemmas with the fact's code leave for its node.
  void apply(Fact fact, Completion& completion);

 private:
  std::vector<Codes> lemmas_;  // codes that no element has together
  absl::flat_hash_map<Code, std::vector<std::uint32_t>> lemmas_with_;
  std::vector<bool> is_mentioned_;  // by code
  Lits scratch_;
};

}  // namespace surmise::reason::tableau
