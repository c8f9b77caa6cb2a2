// Axioms that OWL 2 DL forbids, in words and in JSON.
#pragma once

#include "owl/names.hpp"
#include "reason/violations.hpp"
#include "report/json.hpp"

namespace surmise {

// One line for each of the first few properties, with the cause, and one that counts the rest.
std::vector<std::string> violation_warnings(std::span<const Violation> violations, const Names& names);

Json json_violations(std::span<const Violation> violations, const Names& names);

}  // namespace surmise
