#include "api/inquiry.hpp"

#include "abduce/refine/refiner.hpp"
#include "abduce/stopwatch.hpp"
#include "api/tuning.hpp"
#include "hitting_set/hitting_set.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"

namespace surmise::api {
namespace {

Terms all_but(const Terms& kept, const Ontology& ontology, const Terms& observation) {
  Terms names = signature(joined(observation, ontology.entities));
  const TermSet keep(kept.begin(), kept.end());
  std::erase_if(names, [&](Term name) { return keep.contains(name); });
  return names;
}

void require_deniable(const Terms& unwanted) {
  for (const Axiom axiom : unwanted) {
    if (is_assertion(axiom) || is_inclusion(axiom)) continue;
    throw InputError("an unwanted axiom cannot be of the kind " + std::string(keyword(axiom.kind())) +
                     ": it must be a class inclusion or an assertion about individuals");
  }
}

void settle_names(Plan& plan, const Ontology& ontology) {
  Question& question = plan.question;
  sort_unique(question.observation);
  if (plan.choice == Choice::Default && question.method == Method::HittingSet) {
    plan.named.clear();
  } else if (plan.choice == Choice::Default && plan.named.empty()) {
    plan.named = default_signature(question.observation);
  }
  sort_unique(plan.named);
  question.forgotten =
      plan.choice == Choice::Abducibles ? all_but(plan.named, ontology, question.observation) : plan.named;
  // Individuals that are only declared count too.
  if (question.method == Method::HittingSet && plan.hitting_sets.individuals.empty())
    plan.hitting_sets.individuals =
        atoms_of(joined(question.observation, ontology.entities), Kind::NamedIndividual);
}

// A program that gives its own signature wants the hypothesis, and should not wait for more.
bool wants_edits(const Plan& plan) {
  if (plan.question.method == Method::HittingSet) return false;
  if (plan.edits) return *plan.edits > 0;
  const Terms& observation = plan.question.observation;
  const bool is_link = observation.size() == 1 && observation[0].is(Kind::SubClassOf) &&
                       observation[0][0].is(Kind::Class) && observation[0][1].is(Kind::Class);
  return is_link && (plan.choice == Choice::Default || plan.for_people);
}

void note_gaps(const Edits& edits, Scope& scope) {
  if (edits.unchecked) scope.assumed.insert(Assumption::Edits);
  if (edits.cut_short) scope.cut_short.insert(Cut::Edits);
  if (ranges::any_of(edits.list, [](const Edit& edit) { return !edit.coherent && edit.emptied.empty(); }))
    scope.cut_short.insert(Cut::EmptiedClasses);
}

}  // namespace

const Editor& Indexes::editor(const Budget& budget) const {
  return editor_.get([&] {
    return Editor(abduction.usable(budget).axioms, [this](Term entity) { return names_.label(entity); });
  });
}

Answer Inquiry::find_explanations(const Plan& plan, const Budget& budget) {
  if (plan.question.method == Method::HittingSet)
    return hitting_set::explain(indexes_.ontology.axioms, plan.question, plan.hitting_sets, budget,
                                indexes_.abduction.logic());
  return abducer_.abduce(plan.question,
                         wants_edits(plan) ? budget.share(1 - tuning::share_for_edits) : budget);
}

Reasons Inquiry::reasons_for(const Plan& plan, const Answer& answer, const Budget& budget) const {
  if (plan.question.method != Method::HittingSet && abducer_.reasoner() != nullptr)
    return find_reasons(abducer_.axioms(), abducer_.reasoner(), plan.question, answer, plan.why, budget);
  Terms usable = indexes_.ontology.axioms;
  if (indexes_.abduction.logic() == Logic::Alc)
    std::erase_if(usable, [](Axiom axiom) { return use_of(axiom) != Use::Alc; });
  return find_reasons(usable, nullptr, plan.question, answer, plan.why, budget);
}

Edits Inquiry::suggest_edits(const Plan& plan, const Budget& budget) {
  if (abducer_.reasoner() == nullptr) return {.limit = budget.exceeded().value_or(Limit::Time)};
  const Question& question = plan.question;
  return indexes_.editor(budget).suggest(
      {.observation = question.observation,
       .forbidden = plan.choice == Choice::Default ? Terms() : question.forgotten,
       .unwanted = question.unwanted,
       .profile = plan.profile,
       .most = plan.edits.value_or(Edits::usual_count)},
      abducer_.reasoner()->fork(), abducer_.coherence(), budget);
}

Findings Inquiry::ask(Plan plan, const Budget& budget) {
  require_deniable(plan.question.unwanted);
  settle_names(plan, indexes_.ontology);
  Findings findings{plan, indexes_.abduction.logic(), find_explanations(plan, budget)};
  Answer& answer = findings.answer;
  if (plan.why || has_reason(answer.status)) {
    const Stopwatch stopwatch(answer.phases, "reasons");
    findings.reasons = reasons_for(plan, answer, budget);
  }
  if (has_reason(answer.status)) return findings;
  if (wants_edits(plan)) {
    const Stopwatch stopwatch(answer.phases, "edits");
    note_gaps(findings.edits.emplace(suggest_edits(plan, budget)), answer.scope);
  }
  if (plan.refine.depth > 0) {
    Stopwatch stopwatch(answer.phases, "refine");
    plan.question.trace = false;
    findings.refinement = refine(abducer_, plan.question, answer, plan.refine, budget);
    stopwatch.count("signatures", findings.refinement.nodes.size() - 1);
  }
  return findings;
}

}  // namespace surmise::api
