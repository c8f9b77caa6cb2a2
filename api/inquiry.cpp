#include "api/inquiry.hpp"

#include "abduce/stopwatch.hpp"
#include "hitting_set/hitting_set.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "logic/signature.hpp"
#include "logic/term_map.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

Terms all_but(const Terms& kept, const Ontology& ontology, const Terms& observation) {
  Terms names = signature(observation);
  const Terms known = signature(ontology.entities);
  names.insert(names.end(), known.begin(), known.end());
  const TermSet keep(kept.begin(), kept.end());
  std::erase_if(names, [&](Term name) { return keep.contains(name); });
  sort_unique(names);
  return names;
}

// Those that are only declared count too.
Terms all_individuals(const Ontology& ontology, Terms observation) {
  observation.insert(observation.end(), ontology.entities.begin(), ontology.entities.end());
  return atoms_of(observation, Kind::NamedIndividual);
}

void require_deniable(const Terms& unwanted) {
  for (const Axiom axiom : unwanted) {
    if (is_assertion(axiom) || is_inclusion(axiom)) continue;
    throw InputError("an unwanted axiom cannot be of the kind " + std::string(keyword(axiom.kind())) +
                     ": it must be a class inclusion or an assertion about individuals");
  }
}

}  // namespace

Inquiry::Inquiry(const Ontology& ontology, const Names& names, Logic logic)
    : ontology_(ontology), names_(names), logic_(logic), abducer_(ontology.axioms, logic) {}

void Inquiry::settle_signature(Request& request) const {
  Question& question = request.question;
  if (request.choice == Choice::Default && question.method == Method::HittingSet) {
    request.named.clear();
  } else if (request.choice == Choice::Default && request.named.empty()) {
    request.named = default_signature(question.observation);
  }
  sort_unique(request.named);
  question.forgotten = request.choice == Choice::Abducibles
                           ? all_but(request.named, ontology_, question.observation)
                           : request.named;
}

Reasons Inquiry::reasons_for(const Findings& findings, const Budget& budget) const {
  const Question& question = findings.request.question;
  const std::optional<Reasoner> reasoner =
      question.method == Method::HittingSet ? std::nullopt : abducer_.fork_reasoner();
  if (reasoner)
    return find_reasons(abducer_.axioms(), &*reasoner, question, findings.answer, findings.request.why,
                        budget);
  Terms usable = ontology_.axioms;
  if (logic_ == Logic::Alc) std::erase_if(usable, [](Axiom axiom) { return use_of(axiom) != Use::Alc; });
  return find_reasons(usable, nullptr, question, findings.answer, findings.request.why, budget);
}

Findings Inquiry::ask(Request request, const Budget& budget) {
  require_deniable(request.question.unwanted);
  sort_unique(request.question.observation);
  settle_signature(request);
  if (request.question.method == Method::HittingSet && request.hitting_sets.individuals.empty())
    request.hitting_sets.individuals = all_individuals(ontology_, request.question.observation);
  Findings findings{std::move(request), logic_};
  const Question& question = findings.request.question;
  findings.answer =
      question.method == Method::HittingSet
          ? hitting_set::explain(ontology_.axioms, question, findings.request.hitting_sets, budget, logic_)
          : abducer_.abduce(question, budget_for_abduction(findings.request, budget));
  if (findings.request.why || has_reason(findings.answer.status)) {
    const Stopwatch stopwatch(findings.answer, "reasons");
    findings.reasons = reasons_for(findings, budget);
  }
  go_further(findings, budget);
  return findings;
}

}  // namespace surmise
