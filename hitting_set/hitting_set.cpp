#include "hitting_set/hitting_set.hpp"

#include "abduce/status.hpp"
#include "abduce/stopwatch.hpp"
#include "hitting_set/dual.hpp"
#include "hitting_set/merge_xplain.hpp"
#include "hitting_set/tree_search.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "normalise/fragment.hpp"

namespace surmise::hitting_set {
namespace {

// Comparing the explanations with one another gets what the search leaves of the time.
constexpr double share_before_comparing = 0.7;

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
  std::copy_if(axioms.begin(), axioms.end(), std::back_inserter(answer.scope.unused), is_unused);
  std::erase_if(axioms, is_unused);
}

void search(const Options& options, Oracle& oracle, Listing& listing) {
  const bool merging = options.algorithm == Algorithm::MhsMxp;
  switch (options.algorithm) {
    case Algorithm::Dual: return search_dual(oracle, listing);
    case Algorithm::Qxp: return search_qxp(oracle, listing);
    case Algorithm::Mxp: return search_mxp(oracle, listing);
    default: return (options.split ? search_by_splitting : search_by_reduction)(merging, oracle, listing);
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
  std::optional<Stopwatch> phase(std::in_place, answer, "status");
  Reasoner reasoner(axioms, budget);
  const TermSet unused(reasoner.left_out().begin(), reasoner.left_out().end());
  leave_out(axioms, answer, [&](Axiom axiom) { return unused.contains(axiom); });
  answer.scope.forgetting = axioms.size();
  answer.scope.opaque_data =
      std::any_of(axioms.begin(), axioms.end(), [](Axiom one) { return one.has(HasData); });
  if (const auto status = decided_status(question.observation, reasoner, answer.scope, budget)) {
    answer.status = *status;
    return;
  }

  phase.emplace(answer, "abducibles");
  const Space space = make_space(axioms, reasoner, question, options, budget);
  phase->count("assertions", space.assertions.size());
  phase->count("axioms", space.module.size());

  phase.emplace(answer, "search");
  Budget current = options.semantically_minimal ? budget.share(share_before_comparing) : budget;
  // MHS relies on its models to tell consistent paths, so it needs those of the whole ontology.
  const bool use_module = options.algorithm != Algorithm::Mhs && space.module.size() < axioms.size();
  Oracle oracle(space, reasoner, use_module, question.observation, current);
  Listing listing(question, options, oracle);
  attempt(answer, [&] { search(options, oracle, listing); });
  current = budget;
  if (options.semantically_minimal) attempt(answer, [&] { listing.keep_semantically_minimal(); });
  phase->count("nodes", listing.nodes);
  phase->count("checks", oracle.calls());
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
