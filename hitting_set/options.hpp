// What is asked of the search for plain facts, beyond the question itself.
#pragma once

#include <functional>

#include "logic/term.hpp"

namespace surmise::hitting_set {

enum class Algorithm : std::uint8_t { Dual, Mhs, Qxp, Mxp, MhsMxp };

// The kinds of assertion that an explanation may have.
struct Allowed {
  bool classes = true;
  bool negated_classes = true;
  bool properties = false;
  bool negated_properties = false;
  bool loops = true;  // property assertions from an individual to itself
};

struct Options {
  Algorithm algorithm = Algorithm::Dual;
  Allowed allowed;
  Terms individuals;           // those that explanations may speak of; none for all
  std::size_t max_length = 0;  // 0 for any
  bool split = false;          // one tree for each observed axiom; for Mhs and MhsMxp
  bool semantically_minimal = false;

  // Told of each explanation as soon as it is sure to be listed. May be empty.
  std::function<void(const Terms& axioms)> found;
};

}  // namespace surmise::hitting_set
