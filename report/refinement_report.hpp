// The refinement tree, in words and in JSON.
#pragma once

#include "abduce/refine/refinement.hpp"
#include "report/document.hpp"
#include "report/json.hpp"

namespace surmise {

// Each adds what is below explanation `index` of the answer itself, if it was refined.
void describe_refinement(Block& item, const Refinement& tree, std::size_t index);
void write_refinement(Json& out, const Refinement& tree, std::size_t index, const Names& names);

}  // namespace surmise
