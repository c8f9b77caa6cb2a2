// What an inquiry adds to the explanations: single edits and refinement.
#include "abduce/refine/refiner.hpp"
#include "abduce/stopwatch.hpp"
#include "api/inquiry.hpp"

namespace surmise {
namespace {

// Edits need no forgetting, so they are worth having even where that runs out of time.
constexpr double share_for_edits = 0.1;

// A program that gives its own signature wants the hypothesis, and should not wait for more.
bool wants_edits(const Request& request) {
  if (request.question.method == Method::HittingSet) return false;
  if (request.edits) return *request.edits > 0;
  const Terms& observation = request.question.observation;
  const bool is_link = observation.size() == 1 && observation[0].is(Kind::SubClassOf) &&
                       observation[0][0].is(Kind::Class) && observation[0][1].is(Kind::Class);
  return is_link && (request.choice == Choice::Default || request.for_people);
}

}  // namespace

Budget Inquiry::budget_for_abduction(const Request& request, const Budget& budget) {
  return wants_edits(request) ? budget.share(1 - share_for_edits) : budget;
}

Edits Inquiry::suggest_edits(const Request& request, const Budget& budget) {
  std::optional<Reasoner> reasoner = abducer_.fork_reasoner();
  if (!reasoner) return {.limit = budget.exceeded().value_or(Limit::Time)};
  if (!editor_)
    editor_.emplace(abducer_.axioms(), abducer_.coherence(),
                    [this](Term entity) { return names_.label(entity); });
  const Question& question = request.question;
  return editor_->suggest({.observation = question.observation,
                           .forbidden = request.choice == Choice::Default ? Terms() : question.forgotten,
                           .unwanted = question.unwanted,
                           .profile = request.profile,
                           .most = request.edits.value_or(Edits::usual_count)},
                          std::move(*reasoner), budget);
}

void Inquiry::go_further(Findings& findings, const Budget& budget) {
  const Request& request = findings.request;
  Answer& answer = findings.answer;
  if (has_reason(answer.status)) return;
  if (wants_edits(request)) {
    const Stopwatch stopwatch(answer, "edits");
    findings.edits = suggest_edits(request, budget);
    if (findings.edits->unchecked) answer.scope.assumed.insert(Assumption::Edits);
    if (findings.edits->cut_short) answer.scope.cut_short.insert(Cut::Edits);
    for (const Edit& edit : findings.edits->list) {
      if (!edit.coherent && edit.emptied.empty()) answer.scope.cut_short.insert(Cut::EmptiedClasses);
    }
  }
  if (request.refine.depth > 0) {
    Stopwatch stopwatch(answer, "refine");
    findings.refinement = refine(abducer_, request.question, answer, request.refine, budget);
    stopwatch.count("signatures", findings.refinement.nodes.size() - 1);
  }
}

}  // namespace surmise
