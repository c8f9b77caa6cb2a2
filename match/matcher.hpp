// Matchmaking over one ontology and one request.
#pragma once

#include <functional>
#include <memory>

#include "match/match.hpp"
#include "match/terminology.hpp"

namespace surmise::match {

struct Options {
  Minimal minimal = Minimal::Irreducible;
  Weights weights;
};

// Everything here may throw LimitReached, and throws InputError for a request or offer outside ALN.
class Matcher {
 public:
  // Takes logical axioms in any order.
  Matcher(Terms axioms, Concept request, Options options, const Budget& budget);
  ~Matcher();

  [[nodiscard]] bool request_is_satisfiable() const;

  Match match(Concept offer);

  // The classes below `top` and the individuals in it, without their names. What the individuals' assertions
  // say beyond ALN is added to `left_out`.
  std::vector<Offer> offers_of(Concept top);

  // Matches the offers and sorts them, best first. At a limit it drops those that it did not reach.
  std::optional<Limit> rank(std::vector<Offer>& offers,
                            const std::function<void(std::size_t)>& progress = {});

  [[nodiscard]] const LeftOut& left_out() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace surmise::match
