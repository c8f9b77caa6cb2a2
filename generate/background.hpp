// The ALC part of an ontology, and what problems are drawn from. All of it is sorted.
#pragma once

#include "logic/term.hpp"

namespace surmise {

struct Background {
  // Takes any logical axioms. Those outside ALC are rewritten where that is plain, and else dropped.
  explicit Background(std::span<const Axiom> ontology);

  Terms axioms;
  Terms tbox;  // the other axioms are assertions
  Terms classes;
  Terms properties;
  Terms individuals;
  Terms expressions;  // the sides of class axioms and the asserted classes, if they have a named class
};

}  // namespace surmise
