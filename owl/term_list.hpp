// Signatures as users give them: single terms, files of terms, and branches of the class hierarchy.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "owl/names.hpp"

namespace surmise {

// The class or object property that `name` means; both if its IRI is both. Throws InputError otherwise.
Terms signature_term(std::string_view name, const Names& names);

// The classes and object properties in a file of one term a line ("-" is standard input), sorted. An unknown
// term adds a warning with its line. Throws InputError if the file has terms and none is known.
Terms read_term_file(const std::string& path, const Names& names, std::vector<std::string>& warnings);

// The class or object property that `name` means and all that the axioms state to be below it, sorted.
Terms branch(std::string_view name, const Names& names, std::span<const Axiom> axioms);

}  // namespace surmise
