// Terms in JSON answers.
#pragma once

#include "owl/names.hpp"
#include "report/json_writer.hpp"

namespace surmise {

// {"functional": …, "text": …} for an axiom or a class expression.
void write_term(JsonWriter& json, Term term, const Names& names);

// An array of those.
void write_terms(JsonWriter& json, std::span<const Term> terms, const Names& names);

}  // namespace surmise
