#pragma once

#include "cli/session.hpp"
#include "owl/names.hpp"

namespace surmise::cli {

// The values of a repeatable flag as axioms in Manchester syntax. Their names become known.
Terms parse_axioms(const std::string& flag, const std::vector<std::string>& texts, Names& names,
                   Session& session, std::vector<LastOperand>* last_operands = nullptr);

}  // namespace surmise::cli
