// The default search: explanations as the minimal hitting sets of a few large counter-models.
//
// A set that fails to prove a goal is grown as far as it can be. What it then lacks is a *need*: every
// explanation has a fact from it. A set that is inconsistent or irrelevant is shrunk to a *conflict*, which
// no explanation includes. The minimal sets that meet all sets and avoid all conflicts are tried, one length
// at a time; each is an explanation, or yields a new need or conflict. When none is left the list is
// complete.
#pragma once

#include "hitting_set/listing.hpp"

namespace surmise::hitting_set {

void search_dual(FactChecks& checks, Listing& listing);

}  // namespace surmise::hitting_set
