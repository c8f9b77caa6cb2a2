#include "cli/ontology_input.hpp"

#include "logic/error.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "report/violation_report.hpp"

namespace surmise::cli {
namespace {

Ontology read(const std::string& path, const LoadOptions& options, Session& session) {
  session.claim_input(path);
  for (const std::string& catalog : options.catalogs) session.claim_input(catalog);
  Ontology ontology = load_ontology(path, options, session.budget());
  for (const Import& import : ontology.imports) session.claim_input(import.path);
  session.warn_each(ontology.warnings);
  return ontology;
}

// A wrong or missing prefix turns the file's names into new ones, of which the ontology says nothing.
void warn_of_namesakes(const std::string& path, const Ontology& other, const Names& names, Session& session) {
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (const Term entity : entities_in(other.axioms)) {
    if (names.knows(entity) || entity.is(Kind::Datatype)) continue;
    const std::string_view name = short_name(entity.text());
    const Terms known = names.candidates(name, std::array{entity.kind()});
    if (known.size() == 1) pairs.emplace_back(entity.text(), known[0].text());
  }
  if (pairs.empty()) return;
  const auto& [given, known] = *std::min_element(pairs.begin(), pairs.end());
  const std::string others =
      pairs.size() == 1 ? ""
                        : concat(" (likewise ", count_of(pairs.size() - 1, "other name", "other names"), ")");
  session.warn(concat(path, ": <", given, "> is taken as a new name; did you mean <", known, ">?", others));
}

}  // namespace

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
  options_.all_annotations = all_annotations;
  ontology_ = read(path_, options_, session);
  names_ = Names(ontology_);
  try {
    for (const std::string& prefix : prefixes_) names_.add_prefix(prefix);
  } catch (const InputError& error) {
    throw UsageError(std::string("--prefix: ") + error.what());
  }
}

std::vector<Violation> OntologyInput::warn_of_violations(Session& session) {
  std::vector<Violation> found = violations(ontology_.axioms, session.budget());
  session.warn_each(violation_warnings(found, names_));
  return found;
}

Ontology OntologyInput::load_another(const std::string& path, Session& session) {
  LoadOptions options = options_;
  options.context = &ontology_;
  Ontology other = read(path, options, session);
  warn_of_namesakes(path, other, names_, session);
  names_.add(other);
  return other;
}

}  // namespace surmise::cli
