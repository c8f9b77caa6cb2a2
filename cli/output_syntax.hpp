#pragma once

#include "cli/session.hpp"
#include "owl/ontology.hpp"

namespace surmise::cli {

// The OWL syntax that --format names or, without that flag, that the ending of -o stands for. Throws
// UsageError for the ending of a format that surmise cannot write.
std::optional<Syntax> output_syntax(const Session& session);

}  // namespace surmise::cli
