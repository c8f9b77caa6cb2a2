// The findings as the JSON object that docs/answer.schema.json describes.
#pragma once

#include "owl/names.hpp"
#include "report/findings.hpp"
#include "report/json_writer.hpp"

namespace surmise {

// The fields after "schema" and "status".
void write_findings(JsonWriter& json, const Findings& findings, const Names& names);

// An object that counts the axioms by kind, and lists them all or a sample.
void write_axiom_group(JsonWriter& json, std::span<const Axiom> axioms, bool whole, const Names& names);

}  // namespace surmise
