// Definer elimination (Del-Pinto 2022, section 7.4.2). A definer is a variable that occurs only positively,
// and is bounded from above by its body. It is replaced by the body, or by its greatest fixpoint in a cycle.
#pragma once

#include <functional>

#include "forget/oracle.hpp"

namespace surmise {

// Terms are processed recursively, so their nesting has to stay well within a thread's stack.
constexpr std::uint32_t max_result_height = 2000;

using BodyOf = std::function<Concept(Term definer)>;

// `root` without definers. Throws LimitReached(Limit::Size) where that nests too deeply.
Concept eliminate_definers(Concept root, const BodyOf& body_of, Oracle& oracle, const Budget& budget);

// A short consequence of `root` without definers, quick to make whatever the size of the bodies.
Concept shorten(Concept root, const BodyOf& body_of);

}  // namespace surmise
