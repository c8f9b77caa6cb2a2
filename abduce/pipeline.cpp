#include "abduce/pipeline.hpp"

#include "abduce/preview.hpp"
#include "filter/annotation.hpp"
#include "logic/axioms.hpp"
#include "logic/parallel.hpp"

namespace surmise {
namespace {

Concept annotated_part(Forgetting& finished) {
  const std::vector<Consequence> consequences = finished.consequences();
  const Concept annotated = filter_by_annotation(consequences);
  return finished.without_definers(annotated);
}

}  // namespace

Answer explain(const OpenQuestion& open, Reasoner& reasoner, Coherence& coherence, Drafts& drafts) {
  Prover prover(reasoner, open.budget);
  const std::vector<Goal> goals = negate(open, prover, drafts);
  const Preview preview(goals, open, reasoner);

  Incoherence incoherence(coherence, reasoner.fork(), open.budget);
  SideJob emptied(threads_for_side_job(open.question, open.knowledge.size()), [&] {
    drafts.emptied_by_observation = incoherence.emptied_by(statement(open.question.observation));
  });

  const std::vector<Hypothesis> hypotheses = forget_and_negate(goals, annotated_part, open, reasoner, drafts);
  const std::vector<FilteredHypothesis> filtered = filter_by_entailment(hypotheses, open, drafts);
  emptied.finish();
  return combine(filtered, open, prover, incoherence, drafts);
}

}  // namespace surmise
