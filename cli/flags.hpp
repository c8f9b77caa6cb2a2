// Options as the flags of a command line.
#pragma once

#include <set>

#include "api/options.hpp"

namespace surmise::cli {

using api::Options;

// Sets the options' variables, and gives the long names of those that were there. Throws UsageError.
std::set<std::string> parse_flags(const Options& options, std::vector<std::string> arguments);

}  // namespace surmise::cli
