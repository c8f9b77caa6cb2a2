// The facts that prove a goal by themselves.
//
// They are tested in groups, which grow while they prove nothing and shrink when they do. Halving the whole
// pool would begin with the hardest checks, and learn nothing from them where many facts exclude one another.
// The saturation goes through all of them first: it finds most, and needs no model of the others.
#pragma once

#include "hitting_set/fact_checks.hpp"

namespace surmise::hitting_set {

// Tells of each as it is found, those about the goal's own individuals first. It may be inconsistent.
void find_single_facts(const Goal& goal, FactChecks& checks, const std::function<void(Fact)>& found);

}  // namespace surmise::hitting_set
