// surmise convert
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Convert : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, source);
    api::declare(options, request_);
  }

  Exit run(Session& session) override {
    request_.format = session.report_or_owl_format();
    session.allow_writing_in_place();
    session.print(api::convert(load(session, !request_.labels_only), request_));
    return Exit::Answered;
  }

 private:
  ConvertRequest request_;
};

const Registration<Convert> convert_command(
    {.name = "convert",
     .summary = "Write an ontology as functional syntax, OWL/XML or RDF/XML.",
     .example = "surmise convert data/clinic.omn --format owx",
     .formats = "ofn|owx|rdf"});

}  // namespace
}  // namespace surmise::cli
