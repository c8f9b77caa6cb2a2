// Finds single edits for one ontology: indexed once, asked many times.
#pragma once

#include <memory>

#include "reason/reasoner.hpp"
#include "repair/edits.hpp"
#include "repair/wording.hpp"

namespace surmise {

class Coherence;

class Editor {
 public:
  // Takes logical axioms in a run-independent order, and a Coherence over them. Both must outlive this.
  Editor(std::span<const Axiom> axioms, Coherence& coherence, Labels labels);
  Editor(Editor&& other) noexcept;
  Editor& operator=(Editor&& other) noexcept;
  ~Editor();

  // The reasoner is one over the same axioms, and they are consistent. A limit is reported in the result.
  Edits suggest(const EditQuestion& question, Reasoner reasoner, const Budget& budget);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace surmise
