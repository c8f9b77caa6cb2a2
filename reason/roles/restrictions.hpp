// The global restrictions of OWL 2 DL on properties: which axioms break them.
//
// What is derived from such an axiom is sound, but a model need not satisfy it.
#pragma once

#include "reason/roles/role_box.hpp"

namespace surmise::reason {

// The named property of a role.
Role property_of(Role role);

// Whether the cardinalities in the term are small enough, and none is on the universal role.
bool is_countable(Term term);

// The first property in the term that is not simple, though its place needs that; else no term.
Role first_misused(Term term, const Roles& roles);

// The logical axioms that a model need not satisfy: those that break a restriction, cannot be counted, or are
// about data properties, keys or rules.
Terms unenforced(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget);

}  // namespace surmise::reason
