// The findings in words.
#pragma once

#include "report/document.hpp"
#include "report/findings.hpp"

namespace surmise {

// The question, the verdict with its explanations, and what the answer rests on.
Block describe(const Findings& findings);

// Parts of that, for other reports.
void describe_explanation(Block& item, const Explanation& explanation);
void describe_fallback(Block& root, const Scope& scope);
void describe_scope(Block& root, const Findings& findings);
// The axioms counted by kind after `lead`, and with `list` each of them. Nothing if there are none.
void describe_kinds(Block& section, const char* lead, const Terms& axioms, bool list);

// A table of the time and the counts of each phase.
std::string stats_table(std::span<const Phase> phases);

}  // namespace surmise
