#include "calculus/rules.hpp"

#include "logic/axioms.hpp"

namespace surmise {

Clause resolution(const Clause& clause, const Clause& partner) {
  Clause resolvent = clause.rest();
  resolvent.add_all(partner.rest());
  return resolvent;
}

Clause resolution(ClauseSpace& space, Clause rest, const Formula& partner, Term pivot, Individual at) {
  space.add(rest, partner, at, pivot);
  return rest;
}

std::optional<Clause> role_resolution(Clause rest, Individual denied, Individual target) {
  if (denied != target) return std::nullopt;
  return rest;
}

Clause role_propagation(ClauseSpace& space, Clause rest, Term partner, const Restriction& combined,
                        Individual at) {
  rest.add(opposite(space.literal(partner, at)));
  rest.add(space.combined(combined, at));
  return rest;
}

Clause role_instantiation(ClauseSpace& space, Clause rest, const Formula& of_filler, Individual target) {
  space.add(rest, of_filler, target);
  return rest;
}

Clause negative_role(ClauseSpace& space, Clause rest, Term universal, Individual source) {
  rest.add(opposite(space.literal(universal, source)));
  return rest;
}

Clause negative_role_for_all(ClauseSpace& space, Clause rest, Term twin, Individual at) {
  rest.add(space.literal(twin, at));
  return rest;
}

Clause universal_role_introduction(Clause rest, Concept meaning) {
  rest.add_kept(somewhere(meaning));
  return rest;
}

std::optional<Clause> universal_role_elimination(Clause rest, Concept meaning) {
  if (meaning != Term::nothing()) return std::nullopt;
  return rest;
}

}  // namespace surmise
