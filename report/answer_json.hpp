// The findings as the JSON object that docs/answer.schema.json describes.
#pragma once

#include "owl/names.hpp"
#include "report/findings.hpp"
#include "report/json.hpp"

namespace surmise {

// The fields after "schema" and "status".
void write_findings(Json& out, const Findings& findings, const Names& names);

}  // namespace surmise
