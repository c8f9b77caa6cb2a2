// Abduction over one ontology: loaded once, asked many times.
#pragma once

#include <memory>

#include "abduce/answer.hpp"
#include "abduce/question.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

class Coherence;

class Abducer {
 public:
  // Takes logical axioms in any order. The work of indexing them is left to the first question.
  explicit Abducer(Terms axioms, Logic logic = Logic::Full);
  Abducer(Abducer&& other) noexcept;
  Abducer& operator=(Abducer&& other) noexcept;
  ~Abducer();

  // A limit is reported in the answer. Throws InputError for an observation that it cannot take.
  Answer abduce(const Question& question, const Budget& budget);

  // After a question: the axioms in use, and a reasoner over them unless a limit came before there was one.
  [[nodiscard]] std::span<const Axiom> axioms() const;
  [[nodiscard]] std::optional<Reasoner> fork_reasoner() const;
  // Precondition: there is a reasoner.
  [[nodiscard]] Coherence& coherence();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace surmise
