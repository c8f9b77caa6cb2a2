// surmise forget
#include <sstream>

#include "cli/command.hpp"
#include "cli/output_syntax.hpp"
#include "cli/print_document.hpp"
#include "cli/signature_input.hpp"
#include "interpolate/wording.hpp"
#include "logic/error.hpp"
#include "logic/signature.hpp"
#include "owl/manchester.hpp"
#include "owl/write.hpp"
#include "report/view_report.hpp"

namespace surmise::cli {
namespace {

constexpr unsigned max_unfolding = 100;

class Forget : public Command {
 public:
  void declare(Flags& flags) override {
    flags.section("The names");
    forget_.declare(flags, "--forget", "A class or property that the view must not use.");
    keep_.declare(flags, "--keep", "A class or property that the view may use; all others are forgotten.");
    flags.section("The view");
    flags.choice("--method", request_.method,
                 {{"support", ViewMethod::Support},
                  {"saturation", ViewMethod::Saturation},
                  {"semantic", ViewMethod::Semantic}},
                 "How to eliminate the names. Default: support.");
    flags.option("--unfold", "N", depth_,
                 "Approximate each fixpoint by N unfoldings. An OWL file otherwise gets helper classes.");
    flags.toggle("--no-witnesses", no_witnesses_,
                 "Do not say with owl:topObjectProperty that a forgotten property's values exist.");
    flags.toggle("--left-out", list_left_out_, "List the axioms that were not used in full.");
    input_.declare(flags);
  }

  Exit run(Session& session) override {
    check_usage();
    const std::optional<Syntax> syntax = output_syntax(session);
    if (syntax) session.allow_writing_in_place();
    input_.load(session, syntax.has_value());
    input_.warn_of_violations(session);
    report_.forgotten = request_.forgotten = read_signature(session);
    session.input_is_read();
    request_.witnesses = !no_witnesses_;
    request_.for_helpers = syntax && !session.flags().given("--unfold");
    request_.progress = [&](std::string_view phase) { session.progress(phase); };
    report_.view = make_view(input_.ontology().axioms, request_, session.budget());
    if (report_.view.status == ViewStatus::Inconsistent || report_.view.limit) return give_up(session);

    session.progress("writing");
    word_axioms(session, syntax.has_value());
    if (syntax) {
      print_ontology(session, *syntax);
    } else if (session.json()) {
      print_json(session);
    } else {
      print_document(session, view_document(report_, list_left_out_), input_.names());
    }
    return Exit::Answered;
  }

 private:
  void check_usage() const {
    if (forget_.given() == keep_.given())
      throw UsageError("give either the names to forget (--forget) or the names to keep (--keep)");
    if (depth_ > max_unfolding) throw UsageError("--unfold takes at most " + std::to_string(max_unfolding));
    if (no_witnesses_ && request_.method == ViewMethod::Semantic)
      throw UsageError("--no-witnesses does not go with --method semantic, which keeps every model");
  }

  Terms read_signature(Session& session) {
    if (forget_.given()) return forget_.read(input_, session);
    const Terms kept = keep_.read(input_, session);
    const Terms all = signature(input_.ontology().entities);
    Terms others;
    std::set_difference(all.begin(), all.end(), kept.begin(), kept.end(), std::back_inserter(others));
    return others;
  }

  // Only JSON has an answer to give. Otherwise a file named by -o stays as it was.
  Exit give_up(Session& session) {
    const View& view = report_.view;
    const std::string inconsistent = input_.path() + ": the ontology is inconsistent";
    if (!view.costliest.empty())
      session.note(plain(Line{"the most work went into "} + listed(view.costliest)));
    if (!session.json() && view.limit) throw LimitReached(*view.limit);
    if (!session.json()) throw InputError(inconsistent);
    print_json(session);
    session.note(view.limit ? LimitReached(*view.limit).what() : "error: " + inconsistent);
    return view.limit ? Exit::Limit : Exit::BadInput;
  }

  void word_axioms(Session& session, bool plain_owl) {
    const View& view = report_.view;
    if (session.flags().given("--unfold") && has_fixpoint(view)) {
      report_.depth = depth_;
      report_.axioms = unfolded_axioms(view, depth_, session.budget());
    } else if (plain_owl) {
      auto [axioms, helpers] = axioms_with_helpers(
          view, [this] { return new_helper(); }, session.budget());
      report_.axioms = std::move(axioms);
      report_.helpers = std::move(helpers);
    } else {
      report_.axioms = exact_axioms(view, session.budget());
    }
  }

  // A view of a view may have helpers already.
  Concept new_helper() {
    while (true) {
      const Concept helper =
          Term::atom(Kind::Class, "urn:surmise:helper#Helper" + std::to_string(++helpers_));
      if (!input_.names().knows(helper)) return helper;
    }
  }

  void print_json(Session& session) {
    session.print_json(word(report_.view.status),
                       [&](JsonWriter& json) { write_view(json, report_, input_.names()); });
  }

  void print_ontology(Session& session, Syntax syntax) {
    for (const std::string& line : write_ontology(view_ontology(report_, input_.ontology()), syntax, text_))
      session.warn(line);
    session.print(text_.view());
    session.note(view_summary(report_));
    for (const Line& caveat : view_caveats(report_)) session.warn(plain(caveat));
    if (!list_left_out_) return;
    for (const Axiom axiom : report_.view.unused) session.note(plain({"dropped: ", axiom}));
    for (const Axiom axiom : report_.view.in_part) session.note(plain({"used in part: ", axiom}));
  }

  std::string plain(const Line& line) {
    std::string text;
    for (const Piece& piece : line) text += piece.term ? render(piece.term, input_.names()) : piece.text;
    return text;
  }

  OntologyInput input_;
  SignatureInput forget_;
  SignatureInput keep_;
  ViewRequest request_;
  unsigned depth_ = 0;
  bool no_witnesses_ = false;
  bool list_left_out_ = false;
  ViewReport report_;
  std::size_t helpers_ = 0;
  std::ostringstream text_;
};

const Registration<Forget> registration({
    .name = "forget",
    .summary = "Make a view of an ontology that lacks some names, and keeps what follows about the rest.",
    .example = "surmise forget data/clinic.omn --forget Flu",
    .formats = "text|json|markdown|html|ofn|owx|rdf",
});

}  // namespace
}  // namespace surmise::cli
