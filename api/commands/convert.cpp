#include "api/commands.hpp"
#include "owl/vocabulary.hpp"

namespace surmise::api {

void declare(Options& options, ConvertRequest& request) {
  options.toggle("--labels-only", request.labels_only, "Keep no annotations but labels.");
}

std::string convert(Call& call, const ConvertRequest& request) {
  require_format(request.format, "ofn|owx|rdf");
  const Syntax syntax = *syntax_of_format(request.format);
  call.host.progress("writing");
  if (!request.labels_only || call.workspace.has_only_labels()) return call.written(call.ontology(), syntax);
  Ontology labelled = call.ontology();
  std::erase_if(labelled.annotations, [](Axiom axiom) {
    return !axiom.is(Kind::AnnotationAssertion) || !is_label_property(axiom[0].text());
  });
  return call.written(labelled, syntax);
}

}  // namespace surmise::api
