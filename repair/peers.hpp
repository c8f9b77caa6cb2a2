// What the classes that resemble a class have stated about them, and it therefore may lack.
#pragma once

#include "repair/told_index.hpp"
#include "repair/wording.hpp"

namespace surmise {

// For each right side, the strength of the evidence from 0 to 1.
struct PeerEvidence {
  TermMap<double> by_name;       // peers have similar names
  TermMap<double> by_structure;  // peers have the same superclasses or restrictions, or are disjoint from it
  TermMap<double> by_number;     // peers have the next identifiers, so were probably made with it
};

PeerEvidence consult_peers(Concept name, const ToldIndex& told, Wording& wording);

}  // namespace surmise
