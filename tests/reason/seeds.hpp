// SURMISE_SEEDS=FIRST-LAST runs other seeds than the few that the suite has time for.
#pragma once

#include <catch2/catch.hpp>
#include <cstdlib>

#include "tests/reason/generator.hpp"

namespace surmise::testing {

template <typename Check>
void for_seeds(unsigned usual, Check check) {
  const char* range = std::getenv("SURMISE_SEEDS");
  char* rest = nullptr;
  const auto first = range == nullptr ? 1 : std::strtoul(range, &rest, 10);
  const auto last = range == nullptr ? usual : std::strtoul(rest + 1, nullptr, 10);
  for (auto seed = static_cast<unsigned>(first); seed <= last; ++seed) {
    INFO("seed " << seed);
    Generator generator(seed);
    check(generator);
  }
}

inline void expect(bool fine, const char* claim, const Terms& axioms, const Terms& query) {
  if (!fine) FAIL(claim << "\naxioms: " << notation::show(axioms) << "\nquery: " << notation::show(query));
}

}  // namespace surmise::testing
