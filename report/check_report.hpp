// The answer of `surmise check`.
#pragma once

#include "reason/check.hpp"
#include "report/document.hpp"
#include "report/json.hpp"

namespace surmise {

Verdict verdict_of(const CheckedClaim& claim);
std::string_view status_word(Verdict verdict);

// The fields after "status".
void write_check(Json& out, const Verdicts& result, const Names& names);

Block check_document(const Verdicts& result, bool list_left_out);

}  // namespace surmise
