#include "api/commands.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"

namespace surmise::api {
namespace {

bool read_in_full(const Ontology& ontology) {
  return ontology.not_understood.empty() &&
         ranges::none_of(ontology.imports, [](const Import& import) { return import.path.empty(); });
}

// What was not read could refute a model, or be a conclusion that does not follow.
void allow_for_unread(Verdicts& result, bool all_premises, bool all_conclusions) {
  const bool rests_on_model = result.verdict == Verdict::Consistent || result.verdict == Verdict::NotEntailed;
  if (rests_on_model ? !all_premises : !all_conclusions && !result.inconsistent)
    result.verdict = Verdict::Unknown;
  for (CheckedClaim& claim : result.claims) {
    if (claim.entailed == Truth::False && !all_premises) claim.entailed = Truth::Unknown;
  }
}

}  // namespace

void declare(Options& options, CheckRequest& request) {
  options.section("The question");
  options.option("--entails", "AXIOM", request.entails,
                 "Ask whether this follows, in Manchester syntax: 'A SubClassOf B'.");
  options.option("--entails-file", "FILE", request.entails_file,
                 "Ask whether all logical axioms of this ontology follow.");
  options.toggle("--why", request.why,
                 "Show a minimal set of axioms for each entailment or an inconsistency.");
  options.toggle("--left-out", request.left_out, left_out_help);
}

Verdicts check(Call& call, const CheckRequest& request) {
  require_format(request.format, "text|markdown|html");
  std::optional<Terms> conclusion;
  if (!request.entails.empty() || !request.entails_file.empty()) conclusion.emplace();
  bool all_conclusions = true;
  for (const std::string& file : request.entails_file) {
    const Ontology more = call.read_ontology(file);
    all_conclusions &= read_in_full(more);
    if (more.axioms.empty()) call.host.warn(file + " has no logical axiom");
    append(*conclusion, more.axioms);
  }
  if (conclusion) append(*conclusion, call.read_axioms("--entails", request.entails));
  call.host.input_is_read();

  const std::vector<Violation>& violations = call.warn_of_violations();
  call.host.progress("reasoning");
  Verdicts result = surmise::check(call.ontology().axioms, conclusion, request.why, call.budget);
  result.violations = violations;
  allow_for_unread(result, read_in_full(call.ontology()), all_conclusions);
  return result;
}

}  // namespace surmise::api
