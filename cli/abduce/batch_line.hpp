// One line of --batch: a JSON object whose fields are named like flags.
#pragma once

#include "cli/flags.hpp"

namespace surmise::cli {

// Sets the flags' variables from the line. `id` gets the JSON of the field "id", even if a later field is
// bad. Throws UsageError.
void set_flags_from_json(const std::string& line, const Flags& flags, std::string& id);

}  // namespace surmise::cli
