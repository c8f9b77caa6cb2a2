// Axioms that OWL 2 DL forbids, in words and in JSON.
#pragma once

#include "owl/names.hpp"
#include "reason/violations.hpp"
#include "report/json_writer.hpp"

namespace surmise {

// One line for each of the first few properties, with the cause, and one that counts the rest.
std::vector<std::string> violation_warnings(std::span<const Violation> violations, const Names& names);

void write_violations(JsonWriter& json, std::span<const Violation> violations, const Names& names);

}  // namespace surmise
