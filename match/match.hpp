// How well an offer meets a request.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "match/cost.hpp"

namespace surmise::match {

// From the best to the worst.
enum class Verdict : std::uint8_t { Full, Potential, Partial, UnsatisfiableOffer, UnsatisfiableRequest };

// Which of the possible things to give up and to assume is chosen.
enum class Minimal : std::uint8_t { Irreducible, Cheapest, Weakest };

// The request is equivalent to `give_up` and `keep` together. The offer is compatible with `keep` and with
// `assume`, and with `assume` it implies `keep`.
struct Match {
  Verdict verdict = Verdict::Full;
  Concept give_up = Term::thing();
  Concept keep = Term::thing();
  Concept assume = Term::thing();
  Cost give_up_cost;
  Cost penalty;                // the cost of what is given up and of what is assumed
  std::optional<Limit> limit;  // cut the search short, so that the result is only irreducible
};

struct Offer {
  std::string name;
  Concept description;
  Term entity;  // the class or individual that it stands for, if any
  Match match;
};

}  // namespace surmise::match
