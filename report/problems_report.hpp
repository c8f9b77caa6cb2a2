// Generated problems as text and as JSON.
#pragma once

#include "generate/generator.hpp"
#include "owl/names.hpp"
#include "report/json_writer.hpp"

namespace surmise {

std::string problems_text(const Background& background, std::span<const Problem> problems,
                          const Names& names);

// The fields "background" and "problems".
void write_problems(JsonWriter& json, const Background& background, std::span<const Problem> problems,
                    const Names& names);

}  // namespace surmise
