#include "owl/load.hpp"

#include <set>

#include "owl/limits.hpp"
#include "owl/read/imports.hpp"
#include "owl/read/readers.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view base_without_file = "urn:surmise:input";

class Loader {
 public:
  Loader(const LoadOptions& options, const Budget& budget)
      : options_(options), builder_(options, budget), finder_(options, budget) {
    finder_.check_catalogs();
    if (options.context == nullptr) return;
    // A file of observations often imports the ontology that it is about.
    known_ = {ontology_key(options.context->iri), ontology_key(options.context->version_iri)};
    for (const Import& import : options.context->imports) known_.insert(ontology_key(import.iri));
  }

  // `path` is empty for a document that is no file.
  Ontology load(const Document& document, const fs::path& path) {
    const Syntax syntax = read(document, path);
    Ontology ontology = builder_.finish();
    ontology.syntax = syntax;
    ontology.imports = std::move(imports_);
    return ontology;
  }

 private:
  Syntax read(const Document& document, const fs::path& path) {
    if (!document.warning().empty()) builder_.warn(document.warning());
    if (open_.size() > limits::import_depth)
      document.fail(concat("imports are more than ", std::to_string(limits::import_depth),
                           " files deep, which is the limit"));
    open_.push_back(path);
    Builder::Source outer = builder_.exchange_source(
        {documents_++, path.empty() ? std::string(base_without_file) : file_iri(path),
         [&](std::string_view iri, std::string_view version) {
           known_.insert({ontology_key(iri), ontology_key(version)});
         },
         [&](std::string_view iri) { import(iri, document); }});
    const Syntax syntax = detect_syntax(document);
    read_document(syntax, document, builder_);
    builder_.exchange_source(std::move(outer));
    open_.pop_back();
    return syntax;
  }

  void import(std::string_view iri, const Document& importer) {
    const std::string key = ontology_key(iri);
    if (!known_.insert(key).second || is_built_in(key + '#')) return;
    std::vector<fs::path> folders;
    for (const fs::path& file : {open_.front(), open_.back()}) {
      if (!file.empty() && (folders.empty() || folders[0] != file.parent_path()))
        folders.push_back(file.parent_path());
    }
    const auto path = finder_.find(iri, folders);
    imports_.push_back({printable(iri), path.value_or("").string()});
    if (!path) return missing(iri, importer);
    std::error_code ignored;
    const bool is_main = fs::equivalent(*path, open_.front(), ignored);
    if (is_main || !files_.insert(fs::weakly_canonical(*path, ignored)).second) return;
    read(Document(path->string(), builder_.budget()), *path);
  }

  void missing(std::string_view iri, const Document& importer) {
    const std::string& reason = finder_.dead_entry();
    const std::string problem =
        concat("the import <", printable(iri), "> is missing", reason.empty() ? "" : " (" + reason + ")");
    if (options_.skip_missing_imports)
      return builder_.warn(concat(importer.name(), ": ", problem, ", and was skipped"));
    importer.fail(problem +
                  "; nothing is ever downloaded, so put its file in the same folder, list it in "
                  "catalog-v001.xml or --catalog FILE, or pass --skip-missing-imports");
  }

  const LoadOptions& options_;
  Builder builder_;
  ImportFinder finder_;
  std::vector<fs::path> open_;   // the chain of importers
  std::set<std::string> known_;  // ontologies that have been read or looked for
  std::set<fs::path> files_;
  std::vector<Import> imports_;
  std::size_t documents_ = 0;
};

}  // namespace

void read_document(Syntax syntax, const Document& document, Builder& builder) {
  switch (syntax) {
    case Syntax::Functional: return read_functional(document, builder);
    case Syntax::RdfXml: return read_rdf_xml(document, builder);
    case Syntax::OwlXml: return read_owl_xml(document, builder);
    case Syntax::Turtle: return read_turtle(document, builder);
    case Syntax::Manchester: return read_manchester(document, builder);
    case Syntax::Obo: return read_obo(document, builder);
  }
}

Ontology load_ontology(const std::string& path, const LoadOptions& options, const Budget& budget) {
  return Loader(options, budget).load(Document(path, budget), path == "-" ? "" : path);
}

Ontology parse_ontology(std::string_view content, const std::string& name, const LoadOptions& options,
                        const Budget& budget) {
  return Loader(options, budget).load(Document(content, name, budget), {});
}

}  // namespace surmise
