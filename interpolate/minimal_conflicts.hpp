// The minimal subsets of some class expressions that no element can be in.
//
// A subset that contains no known conflict lacks a member of each. So the largest such subsets are the
// complements of the minimal hitting sets, and once all of those are satisfiable, no conflict is missing.
#pragma once

#include "reason/reasoner.hpp"

namespace surmise {

using Places = std::vector<std::uint32_t>;  // positions in a list, ascending

class MinimalConflicts {
 public:
  // The members are in NNF.
  MinimalConflicts(Terms members, Reasoner& reasoner, const Budget& budget);

  // Subsets that are unsatisfiable together with `base`. Every other such subset contains one of them.
  std::vector<Places> with(Concept base);

 private:
  std::vector<Places> further_conflicts(Concept base);
  bool is_refuted(Concept base, Places& subset);

  Terms members_;
  Reasoner& reasoner_;
  const Budget& budget_;
  std::vector<Places> alone_;  // the conflicts without a base, where each other search starts
};

}  // namespace surmise
