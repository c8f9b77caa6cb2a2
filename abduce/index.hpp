// What all questions to one ontology share. Each part is built by the first question that needs it, from any
// thread, and no question changes it.
#pragma once

#include "abduce/answer.hpp"
#include "abduce/question.hpp"
#include "normalise/knowledge.hpp"
#include "reason/coherence.hpp"

namespace surmise {

class AbductionIndex {
 public:
  // The axioms that the logic admits, sorted, and how each is used.
  struct Usable {
    Usable(Terms all, Logic logic, const Budget& budget);

    Terms axioms;
    Scope scope;
  };

  // Takes logical axioms in any order.
  explicit AbductionIndex(Terms axioms, Logic logic = Logic::Full)
      : given_(std::move(axioms)), logic_(logic) {}

  [[nodiscard]] Logic logic() const { return logic_; }
  [[nodiscard]] const Usable& usable(const Budget& budget) const;
  [[nodiscard]] const Knowledge& knowledge(const Budget& budget) const;
  [[nodiscard]] const CoherenceIndex& coherence(const Budget& budget) const;
  // A fork of one that has checked consistency with the question's patience.
  [[nodiscard]] Reasoner reasoner(const Question& question, const Budget& budget) const;

 private:
  Terms given_;
  Logic logic_;
  Lazy<Usable> usable_;
  Lazy<Knowledge> knowledge_;
  Lazy<CoherenceIndex> coherence_;

  TermScope scope_ = TermScope::current();
  mutable std::mutex mutex_;  // guards what follows
  mutable std::optional<Reasoner> reasoner_;
  mutable std::uint64_t patience_ = 0;
};

}  // namespace surmise
