#pragma once

#include "cli/session.hpp"
#include "report/document.hpp"

namespace surmise::cli {

// Prints in the session's format: "markdown", "html", or else text, which is coloured on a terminal.
void print_document(Session& session, const Block& root, const Names& names);

}  // namespace surmise::cli
