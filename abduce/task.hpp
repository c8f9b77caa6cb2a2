// Abduction for one goal: negate it, forget, negate again, filter.
#pragma once

#include "abduce/best_first.hpp"
#include "abduce/goals.hpp"
#include "abduce/question.hpp"
#include "filter/judge.hpp"

namespace surmise {

// What the tasks of one question share. Nothing in it changes while they run.
struct Shared {
  const Knowledge& knowledge;
  Question question;
  Forgotten forgotten;
  Ranking ranking;
  Terms assumed_edges;
  Budget budget;
};

// A task has its own reasoner, so that what it finds does not depend on the others or on the threads.
class Task {
 public:
  Task(const Goal& goal, const Shared& shared, const Reasoner& reasoner)
      : goal_(goal), shared_(shared), original_(reasoner) {}

  // Forgets until the quota is used. When that is finished, negates the result and checks it for consistency.
  void forget(std::uint64_t quota);
  [[nodiscard]] bool has_hypothesis() const { return static_cast<bool>(hypothesis_); }
  [[nodiscard]] Concept hypothesis() const { return hypothesis_; }

  // In place of forgetting and filtering: takes what they gave for an earlier question.
  void adopt(const Alternatives& alternatives);
  [[nodiscard]] bool is_adopted() const { return adopted_; }

  // Splits the hypothesis into alternatives, and filters them as the question asks.
  void filter();
  [[nodiscard]] const Alternatives& alternatives() const { return alternatives_; }

  // Conjunctions of statements that explain the goal, from whatever has been done. Not checked for
  // consistency.
  Terms best_so_far(const Budget& budget);

  [[nodiscard]] const Goal& goal() const { return goal_; }
  [[nodiscard]] Effort effort() const { return forgetting_ ? forgetting_->effort() : effort_; }
  [[nodiscard]] const Terms& not_eliminated() const { return not_eliminated_; }
  [[nodiscard]] std::uint64_t checks() const { return checks_; }
  [[nodiscard]] std::size_t unfiltered_count() const { return unfiltered_count_; }
  [[nodiscard]] std::size_t unwanted_dropped() const { return unwanted_dropped_; }
  // Whether a check of the filters was given up, and whether simplifying used up its steps.
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }
  [[nodiscard]] bool was_cut_short() const { return was_cut_short_; }

 private:
  Reasoner& reasoner();
  void take_cases(const Terms& cases);
  void simplify(Judge& judge);

  Goal goal_;
  const Shared& shared_;
  const Reasoner& original_;
  std::optional<Reasoner> reasoner_;
  std::unique_ptr<Forgetting> forgetting_;
  Concept hypothesis_;
  Alternatives alternatives_;
  bool adopted_ = false;
  bool has_given_up_ = false;
  bool was_cut_short_ = false;
  Terms not_eliminated_;
  Effort effort_;
  std::uint64_t checks_ = 0;
  std::size_t unfiltered_count_ = 0;
  std::size_t unwanted_dropped_ = 0;
};

}  // namespace surmise
