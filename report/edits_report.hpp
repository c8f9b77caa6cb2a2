// Single edits, in words and in JSON.
#pragma once

#include "repair/edits.hpp"
#include "report/document.hpp"
#include "report/json.hpp"

namespace surmise {

// Adds a section on the definitions, if there are any, and one with the edits, labelled e1, e2 and so on.
void describe_edits(Block& root, const Edits& edits);

// The fields "definitions", "edits" and "edits_limit".
void write_edits(Json& out, const Edits& edits, const Names& names);

}  // namespace surmise
