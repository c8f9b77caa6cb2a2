// The logic ALN: conjunction, `only`, negated class names and unqualified cardinalities.
#pragma once

#include <optional>
#include <string_view>

#include "logic/term.hpp"

namespace surmise::match {

// A construct that keeps the expression out of ALN once `not` is pushed inwards, named for the user.
std::optional<std::string_view> outside_aln(Concept expression);

// Throws InputError that names such a construct. `what` is the subject of the message, such as "the request".
void require_aln(Concept expression, std::string_view what);

// What an expression in NNF says in ALN. That is the expression itself if it is in ALN, and else weaker.
Concept aln_part(Concept expression);

}  // namespace surmise::match
