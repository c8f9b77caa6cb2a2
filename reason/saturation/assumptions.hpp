// Concepts and statements (logic/axioms.hpp) as further rules, in a layer.
#pragma once

#include "reason/saturation/saturation.hpp"

namespace surmise::reason::saturation {

// A disjunction that no rule expresses, and the assumption that it is part of.
struct Case {
  Concept disjunction;
  Term source;
};

class Assumptions {
 public:
  // What is no statement is assumed of one new element, the subject.
  explicit Assumptions(Saturation& saturation) : saturation_(saturation), subject_(saturation.add_helper()) {}

  // The concepts are in NNF. Proofs name each by itself, or by `source` if there is one. Nothing is derived
  // yet.
  void add(std::span<const Concept> concepts, const Budget& budget, Term source = {});

  // Every atom from this one on is new.
  [[nodiscard]] Atom subject() const { return subject_; }

  std::vector<Case> cases;  // left to the caller

 private:
  void pose(Concept expression, Term source, Normaliser& normaliser, Atoms& roots);

  Saturation& saturation_;
  Atom subject_;
};

// Whether the concept is a statement of the kind: ∀∇ or ∃∇.
inline bool is_statement(Concept expression, Kind kind) {
  return expression.is(kind) && expression[0] == Term::universal_role();
}

// The classes of the ontology that the concepts require of some element. Their contexts are worth keeping.
Atoms required_classes(std::span<const Concept> concepts, const Rulebook& rules);

}  // namespace surmise::reason::saturation
