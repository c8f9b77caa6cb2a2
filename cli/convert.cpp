#include <sstream>

#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "owl/text.hpp"
#include "owl/write.hpp"

namespace surmise::cli {
namespace {

class Convert : public Command {
  void declare(Flags& flags) override {
    input_.declare(flags);
    flags.toggle("--labels-only", labels_only_, "Keep no annotations but labels.");
  }

  Exit run(Session& session) override {
    const Syntax syntax = wanted_syntax(session);
    input_.load(session, !labels_only_);
    session.progress("writing");
    const std::vector<std::string> left_out = write_ontology(input_.ontology(), syntax, text_);
    for (const std::string& line : left_out) session.warn(line);
    session.print(text_.view());
    return Exit::Answered;
  }

  static Syntax wanted_syntax(const Session& session) {
    if (session.flags().given("--format")) return *syntax_for_path("." + session.format());
    const std::string& path = session.output_path();
    if (const auto syntax = syntax_for_path(path)) return *syntax;
    for (const std::string_view ending : {".ttl", ".nt", ".omn", ".obo", ".json", ".jsonld", ".xml", ".gz"}) {
      if (!path.ends_with(ending)) continue;
      throw UsageError(concat("cannot tell what to write for ", ending,
                              ": use .ofn (functional syntax), .owx ",
                              "(OWL/XML) or .owl (RDF/XML), or pass --format"));
    }
    return Syntax::Functional;
  }

  OntologyInput input_;
  bool labels_only_ = false;
  std::ostringstream text_;
};

const Registration<Convert> registration(
    {.name = "convert",
     .summary = "Write an ontology as functional syntax, OWL/XML or RDF/XML.",
     .example = "surmise convert data/clinic.omn --format owx",
     .formats = "ofn|owx|rdf"});

}  // namespace
}  // namespace surmise::cli
