#include "api/workspace.hpp"

namespace surmise::api {
namespace {

Ontology read(const std::string& path, const LoadOptions& options, Host& host, const Budget& budget) {
  host.claim_input(path);
  for (const std::string& catalog : options.catalogs) host.claim_input(catalog);
  Ontology ontology = load_ontology(path, options, budget);
  for (const Import& import : ontology.imports) host.claim_input(import.path);
  host.warn_each(ontology.warnings);
  return ontology;
}

}  // namespace

void declare(Options& options, Source& source) {
  options.argument(
      "ONTOLOGY", source.path,
      "RDF/XML, OWL/XML, Turtle, functional, Manchester or OBO, gzipped or not; - for standard input.");
  options.section("Reading the ontology");
  options.option("--catalog", "FILE", source.catalog, "An XML catalog that says where the imports are.");
  options.toggle("--skip-missing-imports", source.skip_missing_imports,
                 "Warn of a missing import and go on.");
  options.option("--prefix", "'ex: IRI'", source.prefix, "A prefix for names such as ex:Flu.");
  options.section("Options");
}

Workspace::Workspace(const Source& source, Host& host, const Budget& budget)
    : path_(source.path), options_{source.catalog, source.skip_missing_imports, !source.labels_only} {
  const TermScope::Use use(scope_);
  host.progress("reading the ontology");
  shared_ = std::make_unique<Shared>(read(path_, options_, host, budget));
  try {
    for (const std::string& prefix : source.prefix) shared_->names.add_prefix(prefix);
  } catch (const InputError& error) {
    throw UsageError(std::string("--prefix: ") + error.what());
  }
}

const Indexes& Workspace::indexes(Logic logic) const {
  return (logic == Logic::Alc ? shared_->alc : shared_->full).get([&] {
    return Indexes(ontology(), names(), logic);
  });
}

const std::vector<Violation>& Workspace::violations(const Budget& budget) const {
  return shared_->violations.get([&] { return surmise::violations(ontology().axioms, budget); });
}

Ontology Workspace::read_another(const std::string& path, Host& host, const Budget& budget) const {
  LoadOptions options = options_;
  options.context = &ontology();
  return read(path, options, host, budget);
}

}  // namespace surmise::api
