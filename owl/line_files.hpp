// Small files of one entry a line. Blank lines are skipped, and `#` begins a comment.
//
// The path "-" is standard input. A bad line throws InputError with its place.
#pragma once

#include <string>
#include <vector>

#include "logic/budget.hpp"
#include "owl/names.hpp"

namespace surmise {

struct NamedExpression {
  std::string name;  // empty if the line gives none
  Concept expression;
  std::size_t line;
};

// Lines such as `Flat and Furnished` or `Mill Lane 4: Flat and Furnished`.
std::vector<NamedExpression> read_expressions(const std::string& path, const Names& names,
                                              const Budget& budget, std::vector<std::string>& warnings);

// Lines such as `Furnished 2.5`, for classes and object properties. A weight is digits with at most one
// decimal point, and is given as written so that none is lost.
std::vector<std::pair<Term, std::string>> read_weights(const std::string& path, const Names& names,
                                                       std::vector<std::string>& warnings);

}  // namespace surmise
