// Definer elimination (Del-Pinto 2022, section 7.4.2). A definer is a variable that occurs only positively,
// and is bounded from above by its body. It is replaced by the body, or by its greatest fixpoint in a cycle.
#pragma once

#include <functional>

#include "reason/prover.hpp"

namespace surmise {

using BodyOf = std::function<Concept(Term definer)>;

// Where elimination gives up.
struct Allowance {
  std::uint64_t visits = UINT64_MAX;  // to the parts of bodies, in all
  std::uint32_t size = UINT32_MAX;    // of a body
};

// `root` without definers. Throws LimitReached(Limit::Size) where that nests too deeply or exceeds the
// allowance. With a prover, an unfolding that the ontology makes equivalent takes the place of a fixpoint.
Concept eliminate_definers(Concept root, const BodyOf& body_of, Prover* prover, const Budget& budget,
                           const Allowance& allowance = {});

}  // namespace surmise
