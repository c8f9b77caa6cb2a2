// Candidate edits, scored by how likely it is that the author meant to have them.
//
// A score is a sum of weights for pieces of evidence, roughly the logarithm of the odds. It only orders the
// candidates: whether one is listed depends on the reasoner.
#pragma once

#include "repair/edits.hpp"
#include "repair/gaps.hpp"
#include "repair/wording.hpp"

namespace surmise {

struct Proposal {
  double score;
  Concept left;  // as in Holder
  Concept right;
  bool is_definition = false;  // the two are equivalent

  // In the form that an author would write: a disjointness, a domain, an assertion, `value` for a nominal.
  [[nodiscard]] Axiom axiom() const;
};

// Leaves the best `count`, best first.
void keep_best(std::vector<Proposal>& proposals, std::size_t count);

// Tells which class expressions may stand in an edit.
using Admissible = std::function<bool(Concept)>;

// The best `count` inclusions of a holder in a target.
std::vector<Proposal> propose_inclusions(const std::deque<Gap>& gaps, std::size_t count,
                                         const Admissible& admissible, const ToldIndex& told,
                                         Wording& wording, const Budget& budget);

// Definitions for classes that have none: of a target so that the subject meets it, or of a holder so that it
// meets a condition.
std::vector<Proposal> propose_definitions(const Gap& gap, const ToldIndex& told, Wording& wording,
                                          const Budget& budget);

}  // namespace surmise
