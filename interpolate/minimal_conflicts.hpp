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
  struct Search {
    std::vector<Places> conflicts;
    std::vector<Places> hitting_sets{Places()};
  };

  void complete(Search& search, Concept base);
  bool is_refuted(Concept base, const Places& subset);
  Places shrink(Concept base, Places subset);
  void add(Search& search, const Places& conflict, std::size_t first_unchecked) const;

  Terms members_;
  Reasoner& reasoner_;
  const Budget& budget_;
  Search alone_;  // without a base: where each other search starts
};

}  // namespace surmise
