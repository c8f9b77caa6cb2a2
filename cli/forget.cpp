// surmise forget
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Forget : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, request_);
    api::declare(options, source);
  }

  Exit run(Session& session) override {
    api::validate(request_);
    request_.format = session.report_or_owl_format();
    const std::optional<Syntax> syntax = api::syntax_of_format(request_.format);
    if (syntax) session.allow_writing_in_place();
    api::Call& call = load(session, syntax.has_value());
    report_ = api::forget(call, request_);
    if (!report_.has_axioms()) return give_up(call.names, session);

    if (syntax) {
      session.print(call.written(view_ontology(report_, call.ontology()), *syntax));
      summarise(call.names, session);
    } else if (session.json()) {
      print_json(call.names, session);
    } else {
      session.print(view_document(report_, request_.left_out), call.names);
    }
    return Exit::Answered;
  }

 private:
  // Only JSON has an answer to give. Otherwise a file named by -o stays as it was.
  Exit give_up(const Names& names, Session& session) {
    const View& view = report_.view;
    const std::string inconsistent = source.path + ": the ontology is inconsistent";
    if (!view.costliest.empty())
      session.note(to_text(Line{"the most work went into "} + listed(view.costliest), names));
    if (!session.json() && view.limit) throw LimitReached(*view.limit);
    if (!session.json()) throw InputError(inconsistent);
    print_json(names, session);
    session.note(view.limit ? LimitReached(*view.limit).what() : "error: " + inconsistent);
    return view.limit ? Exit::Limit : Exit::BadInput;
  }

  void print_json(const Names& names, Session& session) {
    session.print_json(word(report_.view.status), [&](Json& out) { write_view(out, report_, names); });
  }

  // On standard error, beside an OWL file.
  void summarise(const Names& names, Session& session) {
    session.note(view_summary(report_));
    for (const Line& caveat : view_caveats(report_)) session.warn(to_text(caveat, names));
    if (!request_.left_out) return;
    for (const Axiom axiom : report_.view.unused) session.note(to_text(Line{"dropped: ", axiom}, names));
    for (const Axiom axiom : report_.view.in_part)
      session.note(to_text(Line{"consequences may be missing of: ", axiom}, names));
  }

  ForgetRequest request_;
  ViewReport report_;
};

const Registration<Forget> forget_command({
    .name = "forget",
    .summary = "Make a view of an ontology that lacks some names, and keeps what follows about the rest.",
    .example = "surmise forget data/clinic.omn --forget Flu",
    .formats = "text|json|markdown|html|ofn|owx|rdf",
});

}  // namespace
}  // namespace surmise::cli
