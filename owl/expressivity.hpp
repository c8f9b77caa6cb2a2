#pragma once

#include <string>

#include "logic/term.hpp"

namespace surmise {

// The usual name of a description logic that has the axioms' constructs, such as ELH or SHOIN(D).
std::string expressivity(std::span<const Axiom> axioms);

}  // namespace surmise
