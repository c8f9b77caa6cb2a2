// What is asked of abduction.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "logic/term.hpp"

namespace surmise {

class SolvedGoals;

enum class Method : std::uint8_t { Support, Saturation, Semantic, HittingSet };
enum class Filter : std::uint8_t { Full, Approximate };
enum class Logic : std::uint8_t { Full, Alc };

struct Question {
  Terms observation;
  Terms forgotten;  // classes and object properties
  Method method = Method::Support;
  Filter filter = Filter::Full;
  std::size_t max_explanations = 100;     // 0 for all
  std::optional<std::uint64_t> patience;  // as for Reasoner; none for the usual where the ontology needs any
  unsigned threads = 0;                   // 0 for all cores

  Terms unwanted;                                // explanations that entail one of these axioms are dropped
  Terms preferred;                               // of equivalent explanations, one with these names survives
  std::vector<std::pair<Term, double>> weights;  // the costs of names, which order the list

  bool trace = false;  // whether the answer has the derivations

  // From the answer to a question with the same settings and no more forgotten names. May be null.
  std::shared_ptr<const SolvedGoals> solved;

  // Told of each phase and step, one call at a time but from any thread. May be empty.
  std::function<void(std::string_view phase, std::size_t done, std::size_t total)> progress;
  // Told of the first short explanations as they are found, from any thread. May be empty.
  std::function<void(const Terms& axioms)> preview;
};

// What the observation concludes, which is what to forget when the user does not say.
Terms default_signature(std::span<const Axiom> observation);

}  // namespace surmise
