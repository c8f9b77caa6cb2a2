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

  // The minimal subsets that are unsatisfiable by themselves.
  [[nodiscard]] const std::vector<Places>& alone() const { return alone_; }
  // Those that are so only together with `base`.
  std::vector<Places> with(Concept base);

 private:
  // Adds the missing conflicts within `among`, and returns its largest satisfiable subsets.
  std::vector<Places> search(Concept base, const Places& among, std::vector<Places>& conflicts);
  bool is_refuted(Concept base, Places& subset);

  Terms members_;
  Reasoner& reasoner_;
  const Budget& budget_;
  std::vector<Places> alone_;
  std::vector<Places> satisfiable_;  // the largest subsets without those, within which all others lie
};

}  // namespace surmise
