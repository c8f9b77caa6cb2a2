// The first steps: from the observation to a hypothesis for each of its goals.
#include "abduce/steps.hpp"

#include "abduce/refine/solved_goals.hpp"
#include "abduce/tuning.hpp"
#include "filter/entailment.hpp"
#include "filter/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/parallel.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

std::unique_ptr<Forgetting> start_forgetting(Drafts::Draft& draft, const OpenQuestion& open) {
  const Setting setting{open.knowledge,  open.forgotten, open.assumed_edges,
                        *draft.reasoner, open.budget,    draft.trace ? &draft.trace->derivation : nullptr,
                        open.individuals};
  const Counterexample& counterexample = draft.goal.counterexample;
  if (open.question.method == Method::Saturation) return forget_by_saturation(counterexample, setting);
  if (open.question.method == Method::Semantic) return forget_semantically(counterexample, setting);
  return forget_with_support(counterexample, setting);
}

// Forgets until the quota is used. If that is enough, the hypothesis gets its statement.
void take_turn(Hypothesis& hypothesis, std::uint64_t quota, ReadOff read_off, const OpenQuestion& open,
               const Reasoner& reasoner) {
  Drafts::Draft& draft = hypothesis.draft;
  if (!draft.reasoner) draft.reasoner = std::make_unique<Reasoner>(reasoner.fork());
  Concept known = draft.goal.counterexample.type;
  if (!open.forgotten.spares(known)) {
    if (!draft.forgetting) draft.forgetting = start_forgetting(draft, open);
    if (!draft.forgetting->advance(quota)) return;
    known = read_off(*draft.forgetting);
    hypothesis.not_eliminated = draft.forgetting->not_eliminated();
    draft.gaps = draft.forgetting->gaps();
    draft.effort = draft.forgetting->effort();
    draft.forgetting.reset();
  }
  assert(!hypothesis.not_eliminated.empty() || known.size() > 100'000 || open.forgotten.spares(known));
  if (draft.trace) draft.trace->kept = known;
  draft.hypothesis = negation(draft.goal.failure(known));
  if (Prover(*draft.reasoner, open.budget).refutes({draft.hypothesis}, tuning::usual_try))
    draft.hypothesis = Term::nothing();
  hypothesis.statement = draft.hypothesis;
}

// Gives the first hypothesis without a model, if any. Turns start in order, so that is the same one for any
// number of threads.
Hypothesis* take_turns(const std::vector<Hypothesis*>& due, std::uint64_t quota, ReadOff read_off,
                       const OpenQuestion& open, const Reasoner& reasoner) {
  std::atomic<std::size_t> first = due.size();
  parallel_for(due.size(), open.question.threads, [&](std::size_t i) {
    if (i > first) return;
    take_turn(*due[i], quota, read_off, open, reasoner);
    if (due[i]->statement != Term::nothing()) return;
    for (std::size_t seen = first; i < seen && !first.compare_exchange_weak(seen, i);) {
    }
  });
  return first < due.size() ? due[first] : nullptr;
}

Hypothesis first_draft(Drafts::Draft& draft, const OpenQuestion& open) {
  const Goal& goal = draft.goal;
  Hypothesis hypothesis{draft};
  if (open.question.trace) hypothesis.draft.trace = std::make_shared<Trace>(Trace{goal});
  if (const auto& solved = open.question.solved)
    hypothesis.known = solved->find(goal.failure(), open.forgotten, open.assumed_edges);
  if (hypothesis.known != nullptr) {
    hypothesis.draft.alternatives = *hypothesis.known;
    hypothesis.statement = hypothesis.draft.hypothesis = either(*hypothesis.known);
  }
  return hypothesis;
}

}  // namespace

unsigned threads_for_side_job(const Question& question, std::size_t axioms) {
  return axioms < tuning::axioms_worth_a_thread ? 1 : question.threads;
}

OpenQuestion::OpenQuestion(Question asked, const Knowledge& indexed, const Budget& limits)
    : question(std::move(asked)),
      knowledge(indexed),
      budget(limits),
      forgotten(question.forgotten),
      ranking(question.preferred, question.weights),
      individuals(atoms_of(question.observation, Kind::NamedIndividual)) {
  ranges::copy_if(question.observation, ranges::back_inserter(assumed_edges), [&](Axiom axiom) {
    return axiom.is(Kind::ObjectPropertyAssertion) && !axiom.has(HasInverse | HasUniversalRole) &&
           forgotten.spares(axiom);
  });
  sort_unique(assumed_edges);
}

void OpenQuestion::report(std::string_view phase, std::size_t done, std::size_t total) const {
  if (question.progress) question.progress(phase, done, total);
}

std::vector<Goal> negate(const OpenQuestion& open, Prover& prover, Drafts& drafts) {
  const Stopwatch stopwatch(drafts.phases, "negate");
  std::vector<Goal> goals = goals_of(open.question.observation);
  std::erase_if(goals, [&](const Goal& goal) { return prover.refutes({goal.failure()}); });
  return goals;
}

// One unexplained goal settles the question, so all advance in rounds of growing length.
std::vector<Hypothesis> forget_and_negate(const std::vector<Goal>& goals, ReadOff read_off,
                                          const OpenQuestion& open, const Reasoner& reasoner,
                                          Drafts& drafts) {
  Stopwatch stopwatch(drafts.phases, "forget");
  std::deque<Drafts::Draft> blank;
  for (const Goal& goal : goals) blank.push_back({goal});
  std::vector<Hypothesis> hypotheses;
  hypotheses.reserve(goals.size());
  std::vector<Hypothesis*> due;
  for (Drafts::Draft& draft : drafts.goals.emplace(std::move(blank))) {
    Hypothesis& hypothesis = hypotheses.emplace_back(first_draft(draft, open));
    if (hypothesis.known == nullptr) due.push_back(&hypothesis);
  }
  if (open.question.solved) stopwatch.count("goals reused", goals.size() - due.size());

  const Hypothesis* hopeless = nullptr;
  for (std::uint64_t quota = tuning::first_quota; !due.empty() && hopeless == nullptr; quota += quota / 2) {
    open.report("forgetting", goals.size() - due.size(), goals.size());
    hopeless = take_turns(due, quota, read_off, open, reasoner);
    std::erase_if(due, [](const Hypothesis* one) { return static_cast<bool>(one->statement); });
  }
  if (hopeless != nullptr) hypotheses = std::vector{*hopeless};

  stopwatch.count("goals", goals.size());
  for (const Hypothesis& hypothesis : hypotheses) {
    stopwatch.count("contexts", hypothesis.draft.effort.contexts);
    stopwatch.count("inferences", hypothesis.draft.effort.inferences);
    stopwatch.count("reasoner calls", hypothesis.draft.effort.reasoner_calls);
  }
  return hypotheses;
}

}  // namespace surmise
