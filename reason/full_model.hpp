// The model with one element, which is in every class and is its own neighbour along every property. An
// ontology that holds in it has no empty class.
#pragma once

#include "logic/term.hpp"

namespace surmise {

// Takes an axiom or a class expression. False also where it is not worked out.
bool holds_in_full_model(Term term);

}  // namespace surmise
