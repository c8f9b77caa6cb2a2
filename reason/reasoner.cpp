#include "reason/reasoner.hpp"

#include "reason/tableau/model.hpp"

namespace surmise {

struct Reasoner::State {
  State(tableau::Tableau solver, Terms unused) : tableau(std::move(solver)), left_out(std::move(unused)) {}

  tableau::Tableau tableau;
  Terms left_out;
  Terms core;
  bool satisfied = false;
  std::optional<tableau::Model> model;
};

Reasoner::Reasoner(std::span<const Axiom> axioms, const Budget& budget) {
  tableau::Theory theory = tableau::compile_theory(axioms, budget);
  state_ = std::make_unique<State>(tableau::Tableau(std::move(theory.rules), theory.edges, budget),
                                   std::move(theory.left_out));
}

Reasoner::Reasoner(std::unique_ptr<State> state) : state_(std::move(state)) {}
Reasoner::Reasoner(Reasoner&& other) noexcept = default;
Reasoner& Reasoner::operator=(Reasoner&& other) noexcept = default;
Reasoner::~Reasoner() = default;

Reasoner Reasoner::fork() const {
  return Reasoner(std::make_unique<State>(state_->tableau, state_->left_out));
}

Truth Reasoner::satisfiable(std::span<const Concept> concepts, const Budget& budget,
                            std::uint64_t max_steps) {
  State& state = *state_;
  state.model.reset();
  state.satisfied = false;
  state.core.clear();
  tableau::Codes query;
  for (const Concept part : concepts) {
    budget.check();
    query.push_back(state.tableau.lexicon().compile(part));
  }
  const Truth result = state.tableau.solve(query, budget, max_steps);
  for (const std::size_t position : state.tableau.core()) state.core.push_back(concepts[position]);
  state.satisfied = result == Truth::True;
  return result;
}

Truth Reasoner::holds(Concept expression) {
  State& state = *state_;
  if (!state.satisfied) return Truth::Unknown;
  if (!state.model) state.model.emplace(state.tableau);
  return state.model->holds(state.tableau.lexicon().compile(expression));
}

const Terms& Reasoner::core() const {
  return state_->core;
}

const Terms& Reasoner::left_out() const {
  return state_->left_out;
}

std::uint64_t Reasoner::steps() const {
  return state_->tableau.steps();
}

}  // namespace surmise
