// The clauses that wait for their inferences: greatest selected literal first, then shortest first.
#pragma once

#include "calculus/clause.hpp"

namespace surmise {

class Agenda {
 public:
  [[nodiscard]] bool empty() const { return heap_.empty(); }
  void push(Clause clause);

  // The next clause with all that differ from it only in kept literals, shortest first.
  std::vector<Clause> pop_variants();

 private:
  std::vector<Clause> heap_;
};

}  // namespace surmise
