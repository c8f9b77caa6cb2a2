// surmise classify
#include <sstream>

#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "cli/output_syntax.hpp"
#include "cli/print_document.hpp"
#include "logic/error.hpp"
#include "owl/write.hpp"
#include "report/classify_report.hpp"

namespace surmise::cli {
namespace {

class Classify : public Command {
 public:
  void declare(Flags& flags) override {
    input_.declare(flags);
    flags.toggle("--left-out", list_left_out_, "List the axioms that were not used in full.");
    flags.option("--patience", "STEPS", request_.patience, patience_help);
    flags.option("--threads", "N", request_.threads, "How many cores to use. Default: all.");
  }

  Exit run(Session& session) override {
    const std::optional<Syntax> syntax = output_syntax(session);
    input_.load(session);
    session.input_is_read();
    input_.warn_of_violations(session);
    const Ontology& ontology = input_.ontology();
    for (const Term entity : ontology.entities) {
      if (entity.is(Kind::Class)) request_.classes.push_back(entity);
      if (entity.is(Kind::ObjectProperty)) request_.properties.push_back(entity);
    }
    request_.progress = [&](auto... step) { session.progress(step...); };
    result_ = classify(ontology.axioms, request_, session.budget());
    if (result_.inconsistent) return refuse(session);

    const ClassifyReport report{ontology, result_, list_left_out_};
    if (syntax) {
      write_inferred(*syntax, report, session);
    } else if (session.json()) {
      session.print_json("classified",
                         [&](JsonWriter& json) { write_classification(json, report, input_.names()); });
    } else {
      print_document(session, classification_document(report), input_.names());
    }
    return Exit::Answered;
  }

 private:
  Exit refuse(Session& session) {
    const std::string message =
        input_.path() + ": the ontology is inconsistent; 'surmise check --why' shows how";
    if (!session.json()) throw InputError(message);
    session.print_json("inconsistent", [](JsonWriter&) {});
    session.note("error: " + message);
    return Exit::BadInput;
  }

  // With a file for the axioms, the summary goes to standard output.
  void write_inferred(Syntax syntax, const ClassifyReport& report, Session& session) {
    std::ostringstream text;
    session.warn_each(write_ontology(with_axioms(report.ontology, inferred_axioms(result_)), syntax, text));
    if (session.output_path() == "-") {
      if (result_.fell_back()) session.warn("the reasoner could not decide all links; see --patience");
      return session.print(text.view());
    }
    write_file(session.output_path(), text.view());
    session.print_to_standard_output();
    session.print(to_text(classification_document(report), input_.names()));
  }

  OntologyInput input_;
  ClassifyRequest request_;
  Classification result_;
  bool list_left_out_ = false;
};

const Registration<Classify> registration({
    .name = "classify",
    .summary = "Infer the class hierarchy, and find the classes and properties that can have no instance.",
    .example = "surmise classify data/menu.omn",
    .formats = "text|json|markdown|html|ofn|owx|rdf",
});

}  // namespace
}  // namespace surmise::cli
