#include "abduce/pipeline.hpp"

#include <algorithm>
#include <mutex>

#include "abduce/product.hpp"
#include "abduce/refine/solved_goals.hpp"
#include "filter/entailment.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/parallel.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

constexpr std::size_t max_names_suggested = 5;
constexpr std::uint64_t max_total_length = 5'000'000;

}  // namespace

Pipeline::Pipeline(const Knowledge& knowledge, Coherence& coherence, Reasoner reasoner,
                   const Question& question, const Budget& budget, Answer& answer)
    : shared_{knowledge,
              question,
              Forgotten(question.forgotten),
              Ranking(question.preferred, question.weights),
              {},
              budget},
      reasoner_(std::move(reasoner)),
      judge_(reasoner_, shared_.budget, &knowledge),
      coherence_(coherence),
      answer_(answer) {}

void Pipeline::run() {
  negate();
  // The search for classes that the observation empties has a reasoner of its own, and runs beside the rest.
  bool is_explained = false;
  parallel_for(2, shared_.question.threads, [&](std::size_t job) {
    if (job == 0)
      answer_.emptied_by_observation = incoherence_->emptied_by(statement(shared_.question.observation));
    if (job == 1) is_explained = forget() && filter();
  });
  if (is_explained) combine();
  if (judge_.has_given_up()) answer_.scope.assumed.insert(Assumption::Explanations);
  if (incoherence_->was_cut_short()) answer_.scope.cut_short.insert(Cut::EmptiedClasses);
}

void Pipeline::negate() {
  const Stopwatch stopwatch(answer_, "negate");
  for (const Goal& goal : goals_of(shared_.question.observation)) {
    if (!judge_.refutes({goal.failure()})) tasks_.emplace_back(goal, shared_, reasoner_);
  }
  // Every explanation has the observed edges over kept names, so the other goals may rely on them.
  for (const Axiom axiom : shared_.question.observation) {
    if (axiom.is(Kind::ObjectPropertyAssertion) && !axiom.has(HasInverse | HasUniversalRole) &&
        shared_.forgotten.spares(axiom)) {
      shared_.assumed_edges.push_back(axiom);
    }
  }
  sort_unique(shared_.assumed_edges);
  negated_ = true;
  incoherence_.emplace(coherence_, reasoner_.fork(), shared_.budget);
}

// One unexplained goal settles the question, so all advance in rounds of growing length.
bool Pipeline::forget() {
  constexpr std::uint64_t first_quota = 4000;
  Stopwatch stopwatch(answer_, "forget");
  std::vector<Task*> open;
  adopt_solved_goals(stopwatch);
  for (Task& task : tasks_) {
    if (!task.is_adopted()) open.push_back(&task);
  }
  const auto hopeless = [](const Task* task) { return task->hypothesis() == Term::nothing(); };
  std::vector<const Task*> culprits;
  for (std::uint64_t quota = first_quota; !open.empty() && culprits.empty(); quota += quota / 2) {
    report_progress("forgetting", tasks_.size() - open.size(), tasks_.size());
    // Tasks start in order, so the first hopeless one is the same for any number of threads.
    std::atomic<std::size_t> first_hopeless = open.size();
    parallel_for(open.size(), shared_.question.threads, [&](std::size_t i) {
      if (i > first_hopeless) return;
      open[i]->forget(quota);
      for (std::size_t seen = first_hopeless;
           hopeless(open[i]) && i < seen && !first_hopeless.compare_exchange_weak(seen, i);) {
      }
    });
    if (first_hopeless < open.size()) culprits = {open[first_hopeless]};
    std::erase_if(open, [](const Task* task) { return task->has_hypothesis(); });
  }
  stopwatch.count("goals", tasks_.size());
  for (const Task& task : tasks_) {
    if (!culprits.empty() && &task != culprits.front()) continue;
    const Effort effort = task.effort();
    stopwatch.count("contexts", effort.contexts);
    stopwatch.count("inferences", effort.inferences);
    stopwatch.count("reasoner calls", effort.reasoner_calls);
    answer_.not_eliminated.insert(answer_.not_eliminated.end(), task.not_eliminated().begin(),
                                  task.not_eliminated().end());
  }
  sort_alphabetically(answer_.not_eliminated);
  if (!culprits.empty()) declare_unexplained(culprits);
  return culprits.empty();
}

bool Pipeline::filter() {
  Stopwatch stopwatch(answer_, "filter");
  std::mutex mutex;
  std::size_t done = 0;
  report_progress("filtering", 0, tasks_.size());
  parallel_for(tasks_.size(), shared_.question.threads, [&](std::size_t i) {
    tasks_[i].filter();
    const std::lock_guard lock(mutex);
    report_progress("filtering", ++done, tasks_.size());
  });
  std::vector<const Task*> culprits;
  std::uint64_t total_length = 0;
  for (const Task& task : tasks_) {
    stopwatch.count("candidates", task.unfiltered_count());
    stopwatch.count("kept", task.alternatives().size());
    stopwatch.count("reasoner calls", task.checks());
    answer_.unwanted_dropped += task.unwanted_dropped();
    if (task.has_given_up()) answer_.scope.assumed.insert(Assumption::Explanations);
    if (task.was_cut_short()) answer_.scope.cut_short.insert(Cut::Simplification);
    if (task.alternatives().empty()) culprits.push_back(&task);
    for (const Candidate& alternative : task.alternatives()) total_length += alternative.length;
    factors_.push_back(task.alternatives());
  }
  if (!culprits.empty()) declare_unexplained(culprits);
  if (culprits.empty() && total_length > max_total_length) throw LimitReached(Limit::Size);
  record_solved_goals();
  return culprits.empty();
}

Alternatives Pipeline::independent_combinations(std::size_t count) {
  Product product(factors_, shared_.question.unwanted, judge_);
  product.collect(count);
  answer_.unwanted_dropped += product.unwanted_dropped();
  Alternatives explanations;
  for (const auto& [picks, independent] : product.explanations()) {
    explanations.push_back(combined(picks, factors_, shared_.ranking));
    explanations.back().independent = independent;
  }
  if (factors_.size() > 1) drop_implied_axioms(explanations, judge_);
  return explanations;
}

Alternatives Pipeline::unchecked_combinations(std::size_t count) {
  Terms hypothesis;
  std::transform(factors_.begin(), factors_.end(), std::back_inserter(hypothesis), either);
  if (judge_.refutes(hypothesis)) return {};
  Alternatives explanations;
  for (BestFirst combinations(factors_); !combinations.exhausted() && explanations.size() < count;) {
    shared_.budget.check();
    explanations.push_back(combined(*combinations.next(), factors_, shared_.ranking));
  }
  return explanations;
}

void Pipeline::combine() {
  Stopwatch stopwatch(answer_, "combine");
  report_progress("combining", 0, 1);
  const Question& question = shared_.question;
  const bool full = question.filter == Filter::Full;
  const std::uint64_t checks_before = judge_.checks();
  if (full) reduce_factors(factors_, judge_);
  for (Alternatives& factor : factors_) {
    incoherence_->mark_each(factor);
    sort_for_listing(factor);
  }
  // One more than is listed shows whether the list is cut.
  const std::size_t count =
      question.max_explanations == 0 ? SIZE_MAX / 2 : std::min(question.max_explanations, SIZE_MAX / 2) + 1;
  Alternatives explanations = full ? independent_combinations(count) : unchecked_combinations(count);
  if (factors_.size() > 1) incoherence_->mark_combinations(explanations);
  stopwatch.count("reasoner calls", judge_.checks() - checks_before);
  if (explanations.empty()) {
    std::vector<const Task*> all;
    for (const Task& task : tasks_) all.push_back(&task);
    return declare_unexplained(all);
  }
  list(std::move(explanations));
  for (const Alternatives& factor : factors_) {
    Factor& listed = answer_.factors.emplace_back();
    for (const Candidate& alternative : factor) listed.alternatives.push_back(alternative.axioms);
  }
  answer_.status = answer_.not_eliminated.empty() ? Status::Explained : Status::Incomplete;
}

void Pipeline::adopt_solved_goals(Stopwatch& stopwatch) {
  if (!shared_.question.solved) return;
  for (Task& task : tasks_) {
    const Alternatives* known =
        shared_.question.solved->find(task.goal().failure(), shared_.forgotten, shared_.assumed_edges);
    if (known != nullptr) task.adopt(*known);
    stopwatch.count("goals reused", known != nullptr ? 1 : 0);
  }
}

// Only alternatives that are the whole hypothesis, and were checked on the whole ontology, are of use later.
void Pipeline::record_solved_goals() {
  if (answer_.scope.fell_back()) return;
  auto solved = std::make_shared<SolvedGoals>(shared_.assumed_edges);
  for (const Task& task : tasks_) {
    if (task.unwanted_dropped() == 0 && task.not_eliminated().empty())
      solved->add(task.goal().failure(), task.alternatives());
  }
  answer_.solved = std::move(solved);
}

void Pipeline::list(Alternatives explanations) {
  sort_for_listing(explanations);
  const std::size_t most = shared_.question.max_explanations;
  answer_.truncated = most != 0 && explanations.size() > most;
  if (answer_.truncated) explanations.resize(most);
  answer_.explanations.clear();
  for (Candidate& one : explanations)
    answer_.explanations.push_back({std::move(one.axioms), one.independent, std::move(one.emptied)});
}

// The goal's own forgotten names come first: with all of them kept, the goal explains itself.
void Pipeline::declare_unexplained(std::span<const Task* const> culprits) {
  answer_.status = answer_.not_eliminated.empty() ? Status::Unexplained : Status::Incomplete;
  Terms& names = answer_.worth_keeping;
  const auto suggest = [&](Term name) {
    if (names.size() < max_names_suggested && shared_.forgotten.contains(name) &&
        std::find(names.begin(), names.end(), name) == names.end())
      names.push_back(name);
  };
  for (const Task* task : culprits) {
    for (const Term name : signature(task->goal().counterexample.type)) suggest(name);
  }
  for (const Task* task : culprits) {
    for (const auto& [name, cost] : task->effort().by_name) suggest(name);
  }
}

void Pipeline::report_progress(std::string_view phase, std::size_t done, std::size_t total) {
  if (shared_.question.progress) shared_.question.progress(phase, done, total);
}

}  // namespace surmise
