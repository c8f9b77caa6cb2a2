// Several observed axioms with hitting-set trees: as one goal, or with a tree each.
#pragma once

#include "hitting_set/listing.hpp"

namespace surmise::hitting_set {

// `merging` chooses MHS-MXP over MHS.
void search_by_reduction(bool merging, FactChecks& checks, Listing& listing);
void search_by_splitting(bool merging, FactChecks& checks, Listing& listing);

}  // namespace surmise::hitting_set
