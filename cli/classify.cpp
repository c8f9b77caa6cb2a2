// surmise classify
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Classify : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, source);
    api::declare(options, request_);
  }

  Exit run(Session& session) override {
    request_.format = session.report_or_owl_format();
    api::Call& call = load(session);
    const ClassifyReport& report = report_.emplace(api::classify(call, request_));
    const std::string inconsistent =
        source.path + ": the ontology is inconsistent; 'surmise check --why' shows how";
    if (report.result.inconsistent && !session.json()) throw InputError(inconsistent);

    if (session.json()) {
      session.print_json(report.status(), [&](Json& out) { write_classification(out, report, call.names); });
    } else if (const std::optional<Syntax> syntax = api::syntax_of_format(request_.format)) {
      write_inferred(call.written(api::inferred_ontology(report), *syntax), call.names, session);
    } else {
      session.print(classification_document(report), call.names);
    }
    if (report.result.inconsistent) session.note("error: " + inconsistent);
    return report.result.inconsistent ? Exit::BadInput : Exit::Answered;
  }

 private:
  // With a file for the axioms, the summary goes to standard output.
  void write_inferred(const std::string& text, const Names& names, Session& session) {
    if (session.output_path() == "-") {
      if (report_->result.fell_back())
        session.warn("the reasoner could not decide all links; see --patience");
      return session.print(text);
    }
    write_file(session.output_path(), text);
    session.print_to_standard_output();
    session.print(to_text(classification_document(*report_), names));
  }

  ClassifyRequest request_;
  std::optional<ClassifyReport> report_;
};

const Registration<Classify> classify_command({
    .name = "classify",
    .summary = "Infer the class hierarchy, and find the classes and properties that can have no instance.",
    .example = "surmise classify data/menu.omn",
    .formats = "text|json|markdown|html|ofn|owx|rdf",
});

}  // namespace
}  // namespace surmise::cli
