#include "tests/support/seeds.hpp"

#include <cstdlib>
#include <numeric>
#include <sstream>
#include <stdexcept>

namespace surmise {

std::vector<unsigned> seeds(unsigned usual) {
  unsigned first = 1;
  unsigned last = usual;
  if (const char* range = std::getenv("SURMISE_SEEDS")) {
    std::istringstream text(range);
    char dash = 0;
    if (!(text >> first >> dash >> last) || dash != '-' || last < first)
      throw std::invalid_argument("SURMISE_SEEDS must be a range such as 1-1000");
  }
  std::vector<unsigned> all(last - first + 1);
  std::iota(all.begin(), all.end(), first);
  return all;
}

}  // namespace surmise
