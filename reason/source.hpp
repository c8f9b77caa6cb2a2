// What the saturation and the tableau are built from. A reasoner and its forks share it.
#pragma once

#include "logic/term_scope.hpp"
#include "reason/roles/role_box.hpp"

namespace surmise::reason {

struct Source {
  Source(std::span<const Axiom> given, const Budget& budget);

  TermScope scope = TermScope::current();  // for what a fork builds for all
  RoleBox box;
  Terms lemmas;    // about data; sorted
  Terms axioms;    // the given ones and the lemmas
  Terms left_out;  // those that a model need not satisfy
};

}  // namespace surmise::reason
