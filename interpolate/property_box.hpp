// The property axioms of the ontology and of its view, as the steps of forgetting need them.
#pragma once

#include "calculus/roles.hpp"
#include "interpolate/paths.hpp"

namespace surmise {

class PropertyBox {
 public:
  // Takes all axioms of the ontology.
  PropertyBox(const Terms& axioms, const Forgotten& forgotten, const Budget& budget);

  // The hierarchy and the property assertions, kept or not: all that the calculus is told about properties.
  [[nodiscard]] const Terms& structure() const { return structure_; }
  Roles& roles() { return roles_; }
  PropertyPaths& paths() { return paths_; }

  // The functional roles above this one.
  Terms functional_above(Role role);
  // Whether the edge that leads to an element can be one of the role from there back.
  bool leads_back(Role role);

 private:
  Terms structure_;
  Roles roles_;
  PropertyPaths paths_;
  TermSet functional_;
  TermSet inverses_;  // that class expressions use
};

}  // namespace surmise
