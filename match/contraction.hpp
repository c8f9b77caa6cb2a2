// Concept contraction: splits a request into what to give up and what an offer is compatible with.
#pragma once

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
  Contraction remove_clashes(Formula offer);
  Formula as_given_up(Formula part);
  void find_consequences();
  std::optional<Formulas> counterpart(const Formulas& give_up, Formula offer);
  Formulas cheapest_to_give_up(Formula offer);
  Formulas rest_to_keep(const Formulas& give_up, Formula offer);

  Workspace& workspace_;
  Tableau& tableau_;
  Formulas request_;
  Formulas parts_;  // the shallow ones first

  Goals goals_;
  Formulas consequences_;
  Formulas yieldable_;  // the consequences that may be given up
};

}  // namespace surmise::match
