// surmise check
#include <algorithm>

#include "cli/axiom_input.hpp"
#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "cli/print_document.hpp"
#include "report/check_report.hpp"

namespace surmise::cli {
namespace {

bool read_in_full(const Ontology& ontology) {
  return ontology.not_understood.empty() &&
         std::none_of(ontology.imports.begin(), ontology.imports.end(),
                      [](const Import& import) { return import.path.empty(); });
}

// What was not read could refute a model, or be a conclusion that does not follow.
void allow_for_unread(CheckResult& result, bool all_premises, bool all_conclusions) {
  const bool rests_on_model = result.verdict == Verdict::Consistent || result.verdict == Verdict::NotEntailed;
  if (rests_on_model ? !all_premises : !all_conclusions && !result.inconsistent)
    result.verdict = Verdict::Unknown;
  for (CheckedClaim& claim : result.claims) {
    if (claim.entailed == Truth::False && !all_premises) claim.entailed = Truth::Unknown;
  }
}

class Check : public Command {
 public:
  void declare(Flags& flags) override {
    input_.declare(flags);
    flags.section("The question");
    flags.option("--entails", "AXIOM", texts_,
                 "Ask whether this follows, in Manchester syntax: 'A SubClassOf B'.");
    flags.option("--entails-file", "FILE", files_, "Ask whether all logical axioms of this ontology follow.");
    flags.toggle("--why", why_, "Show a minimal set of axioms for each entailment or an inconsistency.");
    flags.toggle("--left-out", list_left_out_, "List the axioms that were not used in full.");
  }

  Exit run(Session& session) override {
    input_.load(session);
    const std::optional<Terms> conclusion = read_conclusion(session);
    session.input_is_read();
    std::vector<Violation> violations = input_.warn_of_violations(session);
    session.progress("reasoning");
    CheckResult result = check(input_.ontology().axioms, conclusion, why_, session.budget());
    result.violations = std::move(violations);
    allow_for_unread(result, read_in_full(input_.ontology()), all_conclusions_);
    if (session.json()) {
      session.print_json(status_word(result.verdict),
                         [&](JsonWriter& json) { write_check(json, result, input_.names()); });
    } else {
      print_document(session, check_document(result, list_left_out_), input_.names());
    }
    return Exit::Answered;
  }

 private:
  std::optional<Terms> read_conclusion(Session& session) {
    if (texts_.empty() && files_.empty()) return std::nullopt;
    Terms axioms;
    for (const std::string& file : files_) {
      const Ontology more = input_.load_another(file, session);
      all_conclusions_ &= read_in_full(more);
      if (more.axioms.empty()) session.warn(file + " has no logical axiom");
      axioms.insert(axioms.end(), more.axioms.begin(), more.axioms.end());
    }
    for (const Axiom axiom : parse_axioms("--entails", texts_, input_.names(), session))
      axioms.push_back(axiom);
    return axioms;
  }

  OntologyInput input_;
  std::vector<std::string> texts_;
  std::vector<std::string> files_;
  bool why_ = false;
  bool list_left_out_ = false;
  bool all_conclusions_ = true;
};

const Registration<Check> registration({
    .name = "check",
    .summary = "Say whether an ontology is consistent, or entails some axioms.",
    .example = "surmise check data/clinic.omn",
    .formats = "text|json|markdown|html",
});

}  // namespace
}  // namespace surmise::cli
