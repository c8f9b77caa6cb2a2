// Abduction from the question to the answer: the status, the pipeline, and what is left of it at a limit.
#pragma once

#include "abduce/index.hpp"

namespace surmise {

// For one question and those that follow from it. One thread uses it at a time.
class Abducer {
 public:
  // The index must outlive this.
  explicit Abducer(const AbductionIndex& index);
  ~Abducer();

  // A limit is reported in the answer. Throws InputError for an observation that it cannot take.
  Answer abduce(const Question& question, const Budget& budget);

  // After a question: the reasoner that has decided its status, unless a limit came before there was one.
  [[nodiscard]] const Reasoner* reasoner() const { return reasoner_ ? &*reasoner_ : nullptr; }
  // These two need that reasoner to be there.
  [[nodiscard]] std::span<const Axiom> axioms() const { return index_.usable({}).axioms; }
  [[nodiscard]] Coherence& coherence() { return *coherence_; }

 private:
  struct Run;

  Answer answer_to(const Question& question, const Budget& budget);
  void prepare(const Question& question, const Budget& budget);

  const AbductionIndex& index_;
  std::optional<Reasoner> reasoner_;
  std::optional<Coherence> coherence_;
  std::unique_ptr<Run> run_;  // freed at the next question, so that freeing it delays no answer
};

}  // namespace surmise
