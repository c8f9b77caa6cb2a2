// surmise convert
#include <sstream>

#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "cli/output_syntax.hpp"
#include "owl/write.hpp"

namespace surmise::cli {
namespace {

class Convert : public Command {
  void declare(Flags& flags) override {
    input_.declare(flags);
    flags.toggle("--labels-only", labels_only_, "Keep no annotations but labels.");
  }

  Exit run(Session& session) override {
    const Syntax syntax = output_syntax(session).value_or(Syntax::Functional);
    session.allow_writing_in_place();
    input_.load(session, !labels_only_);
    session.progress("writing");
    session.warn_each(write_ontology(input_.ontology(), syntax, text_));
    session.print(text_.view());
    return Exit::Answered;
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
