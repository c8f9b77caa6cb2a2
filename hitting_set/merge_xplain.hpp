// QuickXplain and MergeXplain: minimal proving sets by halving the abducibles.
#pragma once

#include "hitting_set/listing.hpp"

namespace surmise::hitting_set {

struct Merged {
  std::vector<Facts> proving;  // minimal on top of the given facts; all those of one fact are among them
  Facts rest;                  // these together do not prove the goal
};

// Precondition: the given facts do not prove the goal.
Merged merge_xplain(const Facts& given, const Facts& candidates, const Goal& goal, FactChecks& checks);

// Finds one explanation, if there is any.
void search_qxp(FactChecks& checks, Listing& listing);

// Finds all explanations of one fact, and some longer ones.
void search_mxp(FactChecks& checks, Listing& listing);

}  // namespace surmise::hitting_set
