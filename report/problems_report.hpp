// Generated problems as text and as JSON.
#pragma once

#include "generate/generator.hpp"
#include "owl/names.hpp"
#include "report/json.hpp"

namespace surmise {

struct ProblemsReport {
  std::size_t axioms = 0;  // of the whole ontology
  Background background;
  std::vector<Problem> problems;
};

std::string problems_text(const ProblemsReport& report, const Names& names);
void write_problems(Json& out, const ProblemsReport& report, const Names& names);

}  // namespace surmise
