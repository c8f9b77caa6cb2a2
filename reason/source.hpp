// What the saturation and the tableau are built from. A reasoner and its forks share it.
#pragma once

#include "logic/lazy.hpp"
#include "reason/module.hpp"
#include "reason/roles/role_box.hpp"

namespace surmise::reason {

struct Source {
  Source(std::span<const Axiom> given, const Budget& budget);

  // Over `axioms`.
  [[nodiscard]] const ModuleIndex& modules(const Budget& budget) const {
    return modules_.get([&] { return ModuleIndex(axioms, budget); });
  }

  TermScope scope = TermScope::current();  // for what a fork builds for all
  RoleBox box;
  Terms lemmas;    // about data; sorted
  Terms axioms;    // the given ones and the lemmas
  Terms left_out;  // those that a model need not satisfy

 private:
  Lazy<ModuleIndex> modules_;
};

}  // namespace surmise::reason
