// One run of forgetting-based abduction on a question that the ontology leaves open.
#pragma once

#include <deque>

#include "abduce/answer.hpp"
#include "abduce/stopwatch.hpp"
#include "abduce/task.hpp"
#include "filter/incoherence.hpp"

namespace surmise {

class Pipeline {
 public:
  Pipeline(const Knowledge& knowledge, Coherence& coherence, Reasoner reasoner, const Question& question,
           const Budget& budget, Answer& answer);

  // Fills in the answer. Throws LimitReached.
  void run();

  // After a limit: fills in the best explanations that can be verified within the budget.
  void salvage(const Budget& budget);

 private:
  void negate();
  bool forget();
  bool filter();
  void combine();

  Alternatives independent_combinations(std::size_t count);
  Alternatives unchecked_combinations(std::size_t count);
  void adopt_solved_goals(Stopwatch& stopwatch);
  void record_solved_goals();
  void list(Alternatives explanations);
  void declare_unexplained(std::span<const Task* const> culprits);
  void report_progress(std::string_view phase, std::size_t done, std::size_t total);

  Shared shared_;
  Reasoner reasoner_;
  Judge judge_;
  Coherence& coherence_;
  std::optional<Incoherence> incoherence_;
  Answer& answer_;
  std::deque<Task> tasks_;
  std::vector<Alternatives> factors_;
  bool negated_ = false;  // every open goal has its task
};

}  // namespace surmise
