// An explanation as plain OWL, ready to be merged into its ontology or imported by it.
#pragma once

#include "logic/budget.hpp"
#include "owl/ontology.hpp"
#include "repair/edits.hpp"

namespace surmise::api {

struct Patch {
  Ontology ontology;
  unsigned depth = 0;  // how often fixpoints were unfolded; 0 if there were none
};

// Unfolds fixpoints `depth` times, or a little more if that would contradict the source. Throws InputError
// if no such unfolding is consistent and small enough to write.
Patch make_patch(const Ontology& source, const Terms& explanation, unsigned depth, const Budget& budget);

// Numbered from 1. Throws InputError or LimitReached if the list is too short.
Axiom chosen_edit(const Edits& edits, std::size_t number);

// What the patch says of itself, in a comment.
std::string unfolding_note(unsigned depth);

}  // namespace surmise::api
