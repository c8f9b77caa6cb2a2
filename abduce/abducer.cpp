#include "abduce/abducer.hpp"

#include "abduce/pipeline.hpp"
#include "abduce/scope.hpp"
#include "abduce/status.hpp"
#include "abduce/tuning.hpp"
#include "filter/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "logic/parallel.hpp"
#include "logic/ranges.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

void require_observable(const Terms& observation, Logic logic) {
  for (const Axiom axiom : observation) {
    surmise::require_observable(axiom);
    if (logic == Logic::Alc && use_of(axiom) != Use::Alc)
      throw InputError("the logic is restricted to ALC, and this observation is outside it: " +
                       functional(axiom));
  }
}

Budget before_salvage(const Budget& budget) {
  const double seconds = budget.seconds_left().value_or(0);
  return seconds > 0
             ? budget.share(1 - std::min(tuning::share_for_salvage, tuning::seconds_for_salvage / seconds))
             : budget;
}

Budget for_salvage(const Budget& budget, Limit limit) {
  const double left =
      std::min(budget.seconds_left().value_or(tuning::seconds_for_salvage), tuning::seconds_for_salvage);
  const bool may_take_time = limit == Limit::Time || limit == Limit::Size;
  return Budget::grace(
      std::max(may_take_time ? left * tuning::share_before_writing : 0, tuning::seconds_of_grace));
}

// Whether the reasoner finds no model of an explanation in which the observation fails. A least fixpoint is
// unfolded, which makes it stronger.
[[maybe_unused]] bool is_sound(const Answer& answer, const Question& question, Reasoner reasoner) {
  const Concept failure = negation(statement(question.observation));
  return answer.limit || ranges::none_of(answer.explanations, [&](const Explanation& one) {
           const Concept claim = unfold_least(statement(one.axioms), 1, {});
           return reasoner.satisfiable(Terms{claim, failure}, {}, tuning::usual_try) == Truth::True;
         });
}

}  // namespace

struct Abducer::Run {
  Scope scope;
  std::optional<OpenQuestion> open;
  std::optional<Reasoner> reasoner;
  Drafts drafts;
};

Abducer::Abducer(const AbductionIndex& index) : index_(index) {}
Abducer::~Abducer() = default;

void Abducer::prepare(const Question& question, const Budget& budget) {
  run_->scope = index_.usable(budget).scope;
  const Stopwatch stopwatch(run_->drafts.phases, "index");
  SideJob indexing(threads_for_side_job(question, axioms().size()), [&] {
    if (!coherence_) coherence_.emplace(index_.coherence(budget));
    static_cast<void>(index_.knowledge(budget));
  });
  Reasoner reasoner = index_.reasoner(question, budget);
  indexing.finish();
  note_left_out(reasoner.left_out(), run_->scope);
  reasoner_ = std::move(reasoner);
}

Answer Abducer::answer_to(const Question& question, const Budget& budget) {
  prepare(question, budget);
  {
    const Stopwatch stopwatch(run_->drafts.phases, "status");
    if (const auto status = decided_status(question.observation, *reasoner_, run_->scope, budget))
      return {.status = *status};
  }
  run_->reasoner = reasoner_->fork();
  return explain(run_->open.emplace(question, index_.knowledge(budget), budget), *run_->reasoner, *coherence_,
                 run_->drafts);
}

Answer Abducer::abduce(const Question& question, const Budget& budget) {
  require_observable(question.observation, index_.logic());
  run_ = std::make_unique<Run>();
  reasoner_.reset();
  Answer answer;
  try {
    answer = answer_to(question, before_salvage(budget));
  } catch (const LimitReached& reached) {
    if (run_->open)
      answer = salvage(run_->drafts, *run_->open, *run_->reasoner, *coherence_,
                       for_salvage(budget, reached.limit()));
    answer.limit = reached.limit();
    answer.complete_up_to_size = answer.complete_up_to_size.value_or(0);
  }
  run_->scope.assumed.merge(answer.scope.assumed);
  run_->scope.cut_short.merge(answer.scope.cut_short);
  if (reasoner_) note_signature(index_.knowledge({}), question, run_->scope);
  answer.scope = std::move(run_->scope);
  answer.phases = std::move(run_->drafts.phases);
  answer.emptied_by_observation = std::move(run_->drafts.emptied_by_observation);
  if (answer.scope.fell_back()) answer.solved.reset();
  assert(answer.explanations.empty() || is_sound(answer, question, reasoner_->fork()));
  return answer;
}

}  // namespace surmise
