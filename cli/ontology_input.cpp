#include "cli/ontology_input.hpp"

#include "logic/error.hpp"

namespace surmise::cli {

void OntologyInput::declare(Flags& flags) {
  flags.argument(
      "ONTOLOGY", path_,
      "RDF/XML, OWL/XML, Turtle, functional, Manchester or OBO, gzipped or not; - for standard input.");
  flags.section("Reading the ontology");
  flags.option("--catalog", "FILE", options_.catalogs, "An XML catalog that says where the imports are.");
  flags.toggle("--skip-missing-imports", options_.skip_missing_imports,
               "Warn of a missing import and go on.");
  flags.option("--prefix", "'ex: IRI'", prefixes_, "A prefix for names such as ex:Flu.");
  flags.section("Options");
}

void OntologyInput::load(Session& session, bool all_annotations) {
  session.progress("reading the ontology");
  session.claim_input(path_);
  options_.all_annotations = all_annotations;
  ontology_ = load_ontology(path_, options_, session.budget());
  for (const std::string& warning : ontology_.warnings) session.warn(warning);
  names_ = Names(ontology_);
  try {
    for (const std::string& prefix : prefixes_) names_.add_prefix(prefix);
  } catch (const InputError& error) {
    throw UsageError(std::string("--prefix: ") + error.what());
  }
}

Ontology OntologyInput::load_another(const std::string& path, Session& session) {
  session.claim_input(path);
  LoadOptions options = options_;
  options.context = &ontology_;
  Ontology other = load_ontology(path, options, session.budget());
  for (const std::string& warning : other.warnings) session.warn(warning);
  names_.add(other);
  return other;
}

}  // namespace surmise::cli
