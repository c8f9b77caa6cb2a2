// Concept contraction: splits a request into what to give up and what an offer is compatible with.
#pragma once

#include <map>

#include "match/cheapest.hpp"
#include "match/match.hpp"

namespace surmise::match {

struct Contraction {
  Formulas give_up;
  Formulas keep;
};

// Both halves consist of consequences of the request, which are worked out once for all offers.
class Contractor {
 public:
  // Precondition: the request is satisfiable.
  Contractor(Formula request, Workspace& workspace);

  [[nodiscard]] const Formulas& parts() const { return parts_; }

  // Precondition: the offer is satisfiable, but not together with the request.
  Contraction contract(Formula offer, Minimal minimal);

 private:
  struct Consequences {
    Goals goals;
    Formulas yieldable;  // those that may be given up
  };

  Contraction remove_clashes(Formula offer);
  Formula as_given_up(Formula part);
  const Consequences& consequences(Contradict contradict);
  std::optional<Formulas> counterpart(const Formulas& give_up, Formulas keepable, Formula offer);
  Formulas rest_to_keep(const Formulas& give_up, const Formulas& keepable, Formula offer);

  Workspace& workspace_;
  Tableau& tableau_;
  Formulas request_;
  Formulas parts_;  // the shallow ones first
  std::map<Contradict, Consequences> consequences_;
};

}  // namespace surmise::match
