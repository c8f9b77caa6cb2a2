// Satisfiability for the filters, with least fixpoints approached from both sides.
#pragma once

#include "normalise/knowledge.hpp"
#include "reason/reasoner.hpp"

namespace surmise {

// Bounds on the reasoner's steps, for checks that may stay undecided. Unlike the clock, they give every run
// the same answer.
constexpr std::uint64_t short_try = 10'000;
constexpr std::uint64_t usual_try = 100'000;
constexpr std::uint64_t long_try = 200'000;
constexpr std::uint64_t longest_try = 2'000'000;

class Judge {
 public:
  // The knowledge, if given, suggests invariants for induction.
  Judge(Reasoner& reasoner, const Budget& budget, const Knowledge* knowledge = nullptr)
      : reasoner_(reasoner), budget_(budget), knowledge_(knowledge) {}

  // Whether the ontology has a model of all the statements. A fixpoint can leave it Unknown.
  Truth possible(const Terms& statements);

  // Whether they are known to have no model. A limit on the steps makes it a try.
  bool refutes(const Terms& concepts, std::uint64_t max_steps = 0);

  // The reasoner's own verdict.
  Truth ask(const Terms& concepts, std::uint64_t max_steps = 0);

  Reasoner& reasoner() { return reasoner_; }
  [[nodiscard]] const Budget& budget() const { return budget_; }
  [[nodiscard]] std::uint64_t checks() const { return checks_; }
  // Whether a check without a bound of its own has stayed undecided.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

 private:
  bool has_model_of_unfolding(const Terms& statements, unsigned depth);

  Reasoner& reasoner_;
  const Budget& budget_;
  const Knowledge* knowledge_;
  std::uint64_t checks_ = 0;
  bool has_given_up_ = false;
};

// Whether a term in NNF has a least fixpoint.
bool has_least_fixpoint(Term term);

}  // namespace surmise
