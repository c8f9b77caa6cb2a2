#include "api/commands.hpp"
#include "owl/write.hpp"
#include "reason/tuning.hpp"

namespace surmise::api {

void declare(Options& options, ClassifyRequest& request) {
  options.toggle("--left-out", request.left_out, left_out_help);
  options.option("--patience", "STEPS", request.patience, patience_help);
  options.option("--threads", "N", request.threads, threads_help);
}

ClassifyReport classify(Call& call, const ClassifyRequest& request) {
  require_format(request.format, "text|markdown|html|ofn|owx|rdf");
  call.host.input_is_read();
  call.warn_of_violations();
  ClassifyOptions options{.patience = request.patience.value_or(tuning::usual_patience),
                          .threads = request.threads,
                          .progress = [&](auto... step) { call.host.progress(step...); }};
  for (const Term entity : call.ontology().entities) {
    if (entity.is(Kind::Class)) options.classes.push_back(entity);
    if (entity.is(Kind::ObjectProperty)) options.properties.push_back(entity);
  }
  return {call.ontology(), surmise::classify(call.ontology().axioms, options, call.budget), request.left_out};
}

Ontology inferred_ontology(const ClassifyReport& report) {
  return with_axioms(report.ontology, inferred_axioms(report.result));
}

}  // namespace surmise::api
