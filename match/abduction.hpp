// Concept abduction: what must be assumed of an offer for it to imply what is wanted.
#pragma once

#include "match/match.hpp"
#include "match/workspace.hpp"

namespace surmise::match {

// Precondition: the offer is compatible with the wanted parts.
Formulas abduce(Formula offer, const Formulas& wanted, Minimal minimal, Workspace& workspace);

}  // namespace surmise::match
