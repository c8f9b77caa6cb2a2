// Seeded choices that are the same with every standard library, which its distributions are not.
#pragma once

#include <cassert>
#include <cstdint>
#include <random>

#include "logic/term.hpp"

namespace surmise {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) {
    assert(bound > 0);
    return engine_() % bound;
  }
  std::size_t between(std::size_t least, std::size_t most) { return least + below(most - least + 1); }
  bool one_in(std::size_t odds) { return below(odds) == 0; }

  // Above 0 and at most 1.
  double fraction() { return static_cast<double>((engine_() >> 11U) + 1) * 0x1p-53; }

  Term pick(const Terms& terms) { return terms[below(terms.size())]; }

  // So many different ones, or all if there are fewer.
  Terms sample(Terms terms, std::size_t count) {
    count = std::min(count, terms.size());
    for (std::size_t i = 0; i < count; ++i) std::swap(terms[i], terms[between(i, terms.size() - 1)]);
    terms.resize(count);
    return terms;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace surmise
