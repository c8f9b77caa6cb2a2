// Definer elimination where cycles run through the universal role.
//
// A witness ∃∇.D holds everywhere or nowhere, so one need not stand inside another: ∃∇.(C ⊓ (φ ⊔ ∃∇.T)) is
// ∃∇.C ⊓ ∃∇.((C ⊓ φ) ⊔ T). Every witness is thus a conjunction of flat ones. There are finitely many of
// those, so a cycle is solved by iteration from Thing, where substitution would nest it in all orders.
#pragma once

#include <optional>

#include "forget/resolution/elimination.hpp"

namespace surmise {

// As `eliminate_definers`, but with no witness inside one that had a definer. Nothing if there is no such
// witness, or if the flat ones take too much work.
std::optional<Concept> flatten_witnesses(Concept root, const BodyOf& body_of, const Budget& budget);

}  // namespace surmise
