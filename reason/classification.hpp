// The inferred class hierarchy, with the classes and properties that can have no instance.
#pragma once

#include <functional>

#include "reason/reasoner.hpp"
#include "reason/tuning.hpp"

namespace surmise {

struct ClassifyOptions {
  Terms classes;     // all that are to be placed, also those that no axiom uses
  Terms properties;  // likewise, to be checked
  std::uint64_t patience = tuning::usual_patience;
  unsigned threads = 0;
  // Told of each phase and step, one call at a time but from any thread. May be empty.
  std::function<void(std::string_view phase, std::size_t done, std::size_t total)> progress;
};

// All lists are in the order of the IRIs. Everything in them is proved.
struct Classification {
  bool inconsistent = false;
  // The direct links, between the first members of the groups. A class directly under Thing has none.
  std::vector<std::pair<Concept, Concept>> links;
  std::vector<Terms> equivalent;  // Thing is the first of its group
  Terms unsatisfiable;
  Terms roots;  // the unsatisfiable classes that are not so merely through another
  Terms empty_properties;

  // The reasoner gave up on these, so a class may lack a superclass, and either may be empty.
  Terms undecided;
  bool consistency_undecided = false;
  Terms left_out;  // as for Reasoner

  // Freeing a million contexts takes a while, and need not delay the answer.
  std::shared_ptr<const void> workspace;

  [[nodiscard]] bool fell_back() const { return consistency_undecided || !undecided.empty(); }
};

// Takes logical axioms in an order that does not depend on the run. The threads change nothing but the time.
Classification classify(std::span<const Axiom> axioms, const ClassifyOptions& asked, const Budget& budget);

}  // namespace surmise
