// What is left of the axioms about forgotten properties, and of the assertions on them.
#pragma once

#include "calculus/roles.hpp"

namespace surmise {

// The subproperties, transitivity and property assertions over kept properties that follow through forgotten
// ones. `axioms` are the property axioms that `roles` was made from, and the property assertions.
Terms kept_hierarchy(std::span<const Axiom> axioms, Roles& roles, const Forgotten& forgotten);

}  // namespace surmise
