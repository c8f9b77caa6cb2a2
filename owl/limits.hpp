// Bounds on input, all far above real use. docs/input.md states them.
#pragma once

#include <cstddef>
#include <string>

namespace surmise::limits {

constexpr std::size_t nesting = 1000;
constexpr std::size_t expression_size = 10'000'000;  // written out: RDF can share subexpressions
constexpr std::size_t entity_count = 2000;           // expat recurses through entities that use one another
constexpr std::size_t import_depth = 200;
constexpr std::size_t document_bytes = std::size_t{4} << 30U;

// Beyond its allowance, neither gzip nor XML entities may expand a file by more than these factors.
constexpr std::size_t gzip_allowance = std::size_t{64} << 20U;
constexpr std::size_t gzip_factor = 200;
constexpr std::size_t entity_allowance = std::size_t{8} << 20U;
constexpr std::size_t entity_factor = 100;

inline std::string too_deep() {
  return "nested more than " + std::to_string(nesting) + " levels deep, which is the limit";
}

}  // namespace surmise::limits
