#include "hitting_set/hitting_set.hpp"

#include "abduce/status.hpp"
#include "abduce/stopwatch.hpp"
#include "hitting_set/dual.hpp"
#include "hitting_set/merge_xplain.hpp"
#include "hitting_set/tree_search.hpp"
#include "hitting_set/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "normalise/fragment.hpp"

namespace surmise::hitting_set {
namespace {

void require_assertions(const Question& question) {
  for (const Axiom axiom : question.observation) {
    if (is_assertion(axiom)) continue;
    throw InputError("the hitting-set method explains only assertions about individuals, and not " +
                     std::string(keyword(axiom.kind())) + "; leave out --method for that");
  }
  for (const Axiom axiom : question.unwanted) {
    if (!is_assertion(axiom) && !is_inclusion(axiom))
      throw InputError("an unwanted axiom cannot be of the kind " + std::string(keyword(axiom.kind())));
  }
}

void leave_out(Terms& axioms, Answer& answer, const auto& is_unused) {
  ranges::copy_if(axioms, ranges::back_inserter(answer.scope.unused), is_unused);
  std::erase_if(axioms, is_unused);
}

void search(const Options& options, FactChecks& checks, Listing& listing) {
  const bool merging = options.algorithm == Algorithm::MhsMxp;
  switch (options.algorithm) {
    case Algorithm::Dual: return search_dual(checks, listing);
    case Algorithm::Qxp: return search_qxp(checks, listing);
    case Algorithm::Mxp: return search_mxp(checks, listing);
    default: return (options.split ? search_by_splitting : search_by_reduction)(merging, checks, listing);
  }
}

// Whatever ends the step, what it has listed stands.
void attempt(Answer& answer, const auto& step) {
  try {
    step();
  } catch (const LimitReached& reached) {
    answer.limit = reached.limit();
  } catch (const Enough&) {
  } catch (const Undecided&) {
  }
}

void answer_question(Terms& axioms, const Question& question, const Options& options, const Budget& budget,
                     Answer& answer) {
  std::optional<Stopwatch> phase(std::in_place, answer.phases, "status");
  Reasoner reasoner(axioms, budget);
  const TermSet unused(reasoner.left_out().begin(), reasoner.left_out().end());
  leave_out(axioms, answer, [&](Axiom axiom) { return unused.contains(axiom); });
  answer.scope.forgetting = axioms.size();
  answer.scope.opaque_data = ranges::any_of(axioms, [](Axiom one) { return one.has(HasData); });
  if (const auto status = decided_status(question.observation, reasoner, answer.scope, budget)) {
    answer.status = *status;
    return;
  }

  phase.emplace(answer.phases, "abducibles");
  const Space space = make_space(axioms, reasoner, question, options, budget);
  phase->count("assertions", space.assertions.size());
  phase->count("axioms", space.module.size());

  phase.emplace(answer.phases, "search");
  Budget current = options.semantically_minimal ? budget.share(tuning::share_before_comparing) : budget;
  // MHS relies on its models to tell consistent paths, so it needs those of the whole ontology.
  const bool use_module = options.algorithm != Algorithm::Mhs && space.module.size() < axioms.size();
  FactChecks checks(space, reasoner, use_module, question.observation, current);
  Listing listing(question, options, checks);
  attempt(answer, [&] { search(options, checks, listing); });
  current = budget;
  if (options.semantically_minimal) attempt(answer, [&] { listing.keep_semantically_minimal(); });
  phase->count("nodes", listing.nodes);
  phase->count("checks", checks.calls());
  listing.write(answer);
}

}  // namespace

Answer explain(Terms axioms, const Question& question, const Options& options, const Budget& budget,
               Logic logic) {
  require_assertions(question);
  Answer answer{.status = Status::Incomplete};
  sort_unique(axioms);
  if (logic == Logic::Alc) leave_out(axioms, answer, [](Axiom axiom) { return use_of(axiom) != Use::Alc; });
  attempt(answer, [&] { answer_question(axioms, question, options, budget, answer); });
  if (answer.limit) answer.status = Status::Limit;
  if (answer.status >= Status::Limit && !answer.complete_up_to) answer.complete_up_to = 0;
  return answer;
}

}  // namespace surmise::hitting_set
