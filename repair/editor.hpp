// Finds single edits for one ontology: indexed once, asked many times, from any thread.
#pragma once

#include "logic/lazy.hpp"
#include "reason/reasoner.hpp"
#include "repair/edits.hpp"
#include "repair/told_index.hpp"
#include "repair/wording.hpp"

namespace surmise {

class Coherence;

class Editor {
 public:
  // Takes logical axioms in a run-independent order, which must outlive this.
  Editor(std::span<const Axiom> axioms, Labels labels) : axioms_(axioms), labels_(std::move(labels)) {}

  // The reasoner and the coherence are over the same axioms, and these are consistent. A limit is reported in
  // the result.
  Edits suggest(const EditQuestion& question, Reasoner reasoner, Coherence& coherence,
                const Budget& budget) const;

 private:
  [[nodiscard]] const ToldIndex& told(const Budget& budget) const;
  [[nodiscard]] const Vocabulary& vocabulary(const Budget& budget) const;

  std::span<const Axiom> axioms_;
  Labels labels_;
  Lazy<ToldIndex> told_;
  Lazy<Vocabulary> vocabulary_;
};

}  // namespace surmise
