#pragma once

#include "tests/reason/generator.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/seeds.hpp"

namespace surmise::testing {

template <typename Check>
void for_seeds(unsigned usual, Check check) {
  for (const unsigned seed : seeds(usual)) {
    INFO("seed " << seed);
    Generator generator(seed);
    check(generator);
  }
}

inline void expect(bool fine, const char* claim, const Terms& axioms, const Terms& query) {
  if (!fine) FAIL(claim << "\naxioms: " << notation::show(axioms) << "\nquery: " << notation::show(query));
}

}  // namespace surmise::testing
