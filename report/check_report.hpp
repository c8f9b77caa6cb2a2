// The answer of `surmise check`.
#pragma once

#include "reason/check.hpp"
#include "report/document.hpp"
#include "report/json_writer.hpp"

namespace surmise {

std::string_view status_word(Verdict verdict);

// The fields after "status".
void write_check(JsonWriter& json, const CheckResult& result, const Names& names);

Block check_document(const CheckResult& result, bool list_left_out);

}  // namespace surmise
