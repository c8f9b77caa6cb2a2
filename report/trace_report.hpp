// The derivations of an answer, laid out like the examples in the thesis.
#pragma once

#include "abduce/answer.hpp"
#include "owl/names.hpp"

namespace surmise {

std::string trace_text(const Answer& answer, const Names& names);

}  // namespace surmise
