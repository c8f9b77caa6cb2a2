// What kind of problem to generate. The sections are those of Del-Pinto's thesis (2022).
#pragma once

#include <cstddef>
#include <cstdint>

namespace surmise {

enum class Observed : std::uint8_t {
  ClassAssertion,  // 5.6: one assertion, built from the class expressions that the ontology uses
  Assertions,      // 6.5: several of those, and property assertions
  ABox,            // 7.6.2: assertions of random class expressions and properties
  TBox,            // 7.6.2: class axioms that are taken out of the ontology
  Mixed,           // 7.6.2: at least one of each
};

constexpr bool is_from_chapter_7(Observed observed) {
  return observed >= Observed::ABox;
}

struct Range {
  std::size_t least = 1;
  std::size_t most = 1;
};

struct Recipe {
  Observed observed = Observed::Mixed;
  Range axioms{1, 10};  // a mixed observation has at least two, and a class assertion is one
  Range forgotten{1, 30};
  bool forgotten_in_percent = true;
  std::uint64_t seed = 1;
};

}  // namespace surmise
