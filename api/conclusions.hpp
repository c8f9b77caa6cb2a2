// The default signature of an observation as it was written.
#pragma once

#include "owl/ontology.hpp"

namespace surmise::api {

// An equivalence or a disjointness concludes the operand that was written last.
Terms concluded_names(Terms observation, std::span<const LastOperand> last_operands);

}  // namespace surmise::api
