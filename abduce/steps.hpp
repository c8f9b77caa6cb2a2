// The steps of the method, and the values that pass between them. pipeline.cpp puts them in a row.
#pragma once

#include <deque>

#include "abduce/best_first.hpp"
#include "abduce/question.hpp"
#include "abduce/stopwatch.hpp"
#include "abduce/trace.hpp"
#include "filter/incoherence.hpp"

namespace surmise {

// What all steps read, and none changes.
struct OpenQuestion {
  OpenQuestion(Question asked, const Knowledge& indexed, const Budget& limits);
  void report(std::string_view phase, std::size_t done, std::size_t total) const;

  Question question;
  const Knowledge& knowledge;
  Budget budget;
  Forgotten forgotten;
  Ranking ranking;
  Terms individuals;  // of the observation
  // The observed edges over kept names. Every explanation has them, so the other goals may rely on them.
  Terms assumed_edges;
};

// The threads that a SideJob is offered, on an ontology of so many axioms.
unsigned threads_for_side_job(const Question& question, std::size_t axioms);

// Where the steps leave their work as they go, for the case that a limit stops them.
struct Drafts {
  // A goal has its own reasoner, so that what it finds does not depend on the others or on the threads.
  struct Draft {
    Goal goal;
    std::unique_ptr<Reasoner> reasoner;
    std::shared_ptr<Trace> trace;
    std::unique_ptr<Forgetting> forgetting;
    Effort effort;
    Gaps gaps;
    Concept hypothesis;
    Alternatives alternatives;
  };

  std::optional<std::deque<Draft>> goals;  // none before the observation is negated
  Terms emptied_by_observation;
  std::vector<Phase> phases;
};

// The weakest statement over the kept names that explains one goal.
struct Hypothesis {
  Drafts::Draft& draft;
  Concept statement;
  Terms not_eliminated;
  const Alternatives* known = nullptr;  // its alternatives, if an earlier question has given them
};

// A hypothesis as a disjunction of independent alternatives.
struct FilteredHypothesis {
  Hypothesis hypothesis;
  Alternatives alternatives;
  std::size_t unwanted_dropped = 0;
  bool has_given_up = false;   // on a check of the filter
  bool was_cut_short = false;  // in simplifying
};

// The goals that the ontology does not entail.
std::vector<Goal> negate(const OpenQuestion& open, Prover& prover, Drafts& drafts);

// What a finished forgetting says of its counter-example over the kept names.
using ReadOff = Concept (*)(Forgetting& finished);

// The negation of that for each goal. If one of them has no model, it settles the question and is the only
// one.
std::vector<Hypothesis> forget_and_negate(const std::vector<Goal>& goals, ReadOff read_off,
                                          const OpenQuestion& open, const Reasoner& reasoner, Drafts& drafts);

std::vector<FilteredHypothesis> filter_by_entailment(const std::vector<Hypothesis>& hypotheses,
                                                     const OpenQuestion& open, Drafts& drafts);

// The weakest hypothesis for the observation is the conjunction of those for its goals.
Answer combine(const std::vector<FilteredHypothesis>& filtered, const OpenQuestion& open, Prover& prover,
               Incoherence& incoherence, Drafts& drafts);

// Sets the answer's list to the best of the explanations.
void list_best(Alternatives explanations, const Question& question, Answer& answer);

}  // namespace surmise
