#include "api/results.hpp"

#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "report/answer_document.hpp"
#include "report/answer_json.hpp"
#include "report/trace_report.hpp"

namespace surmise::api {
namespace {

Spelling spelt(Term term, const Names& names) {
  return {render(term, names), functional(term)};
}

std::vector<Spelling> spelt(const std::optional<Terms>& terms, const Names& names) {
  std::vector<Spelling> all;
  for (const Term term : terms.value_or(Terms())) all.push_back(spelt(term, names));
  return all;
}

Texts iris(const Terms& entities) {
  Texts all;
  for (const Term entity : entities) all.emplace_back(entity.text());
  return all;
}

// The report comes first, since writing it may add a warning.
template <typename Result>
Result with_report(std::string_view status, std::string&& report, const Listener& listener,
                   const std::function<void(Json&)>& write_fields) {
  Result result;
  result.status = status;
  result.report = std::move(report);
  result.json = json_answer(status, write_fields, &listener.warnings);
  return result;
}

}  // namespace

AbduceResult result_of(Call& call, const AbduceRequest& request, const Listener& listener) {
  const Abduction abduction = abduce(call, request);
  const Findings& findings = abduction.findings;
  const Answer& answer = findings.answer;
  const Names& names = call.names;
  std::string patch =
      abduction.patch ? call.written(abduction.patch->ontology, *syntax_of_format(request.patch_format)) : "";
  auto result =
      with_report<AbduceResult>(word(answer.status), to_format(describe(findings), names, request.format),
                                listener, [&](Json& out) { write_findings(out, findings, names); });
  for (const Explanation& one : answer.explanations)
    result.explanations.push_back({spelt(one.axioms, names), one.independent});
  for (std::size_t i = 0; i < findings.reasons.explanations.size(); ++i)
    result.explanations[i].why = spelt(findings.reasons.explanations[i], names);
  result.truncated = answer.truncated;
  if (findings.edits) {
    for (const Edit& edit : findings.edits->list) result.edits.push_back(spelt(edit.axiom, names));
  }
  result.reason = spelt(findings.reasons.status, names);
  result.fell_back = answer.scope.fell_back();
  result.patch = std::move(patch);
  if (request.trace) result.trace = trace_text(answer, names);
  return result;
}

CheckResult result_of(Call& call, const CheckRequest& request, const Listener& listener) {
  const Verdicts verdicts = check(call, request);
  const Names& names = call.names;
  auto result =
      with_report<CheckResult>(status_word(verdicts.verdict),
                               to_format(check_document(verdicts, request.left_out), names, request.format),
                               listener, [&](Json& out) { write_check(out, verdicts, names); });
  for (const CheckedClaim& claim : verdicts.claims)
    result.claims.push_back(
        {spelt(claim.axioms, names), std::string(status_word(verdict_of(claim))), spelt(claim.why, names)});
  result.why = spelt(verdicts.why, names);
  return result;
}

ClassifyResult result_of(Call& call, const ClassifyRequest& request, const Listener& listener) {
  const ClassifyReport report = classify(call, request);
  const Classification& found = report.result;
  const std::optional<Syntax> syntax = syntax_of_format(request.format);
  auto result = with_report<ClassifyResult>(
      report.status(),
      syntax && !found.inconsistent ? call.written(inferred_ontology(report), *syntax)
                                    : to_format(classification_document(report), call.names, request.format),
      listener, [&](Json& out) { write_classification(out, report, call.names); });
  for (const auto& [sub, super] : found.links) result.links.emplace_back(sub.text(), super.text());
  ranges::transform(found.equivalent, ranges::back_inserter(result.equivalent), iris);
  result.unsatisfiable = iris(found.unsatisfiable);
  result.roots = iris(found.roots);
  result.empty_properties = iris(found.empty_properties);
  result.fell_back = found.fell_back();
  return result;
}

ForgetResult result_of(Call& call, const ForgetRequest& request, const Listener& listener) {
  const ViewReport report = forget(call, request);
  const std::optional<Syntax> syntax = syntax_of_format(request.format);
  std::string text;
  if (!report.has_axioms()) {
    text = report.view.limit ? stop_note(*report.view.limit) : "The ontology is inconsistent.\n";
  } else if (syntax) {
    text = call.written(view_ontology(report, call.ontology()), *syntax);
    for (const Line& caveat : view_caveats(report)) call.host.warn(to_text(caveat, call.names));
  } else {
    text = to_format(view_document(report, request.left_out), call.names, request.format);
  }
  auto result = with_report<ForgetResult>(word(report.view.status), std::move(text), listener,
                                          [&](Json& out) { write_view(out, report, call.names); });
  result.axioms = spelt(listed_axioms(report), call.names);
  return result;
}

MatchResult result_of(Call& call, const MatchRequest& request, const Listener& listener) {
  const MatchReport report = match_offers(call, request);
  const Names& names = call.names;
  auto result = with_report<MatchResult>(match_status(report), match_text(report, names), listener,
                                         [&](Json& out) { write_match(out, report, names); });
  for (const match::Offer& offer : report.offers) {
    const match::Match& found = offer.match;
    MatchResult::Match& one = result.matches.emplace_back();
    one.name = offer.name;
    one.offer = spelt(offer.description, names);
    one.verdict = word(found.verdict);
    if (found.verdict > match::Verdict::Partial) continue;
    one.penalty = found.penalty.text();
    one.give_up = spelt(found.give_up, names);
    one.keep = spelt(found.keep, names);
    one.assume = spelt(found.assume, names);
  }
  return result;
}

GenerateResult result_of(Call& call, const GenerateRequest& request, const Listener& listener) {
  const ProblemsReport report = generate(call, request);
  const Names& names = call.names;
  auto result = with_report<GenerateResult>("generated", problems_text(report, names), listener,
                                            [&](Json& out) { write_problems(out, report, names); });
  for (const Problem& one : report.problems)
    result.problems.push_back(
        {spelt(one.observation, names), spelt(one.removed, names), iris(one.forgotten), one.open});
  result.background = background_text(call, report);
  return result;
}

ConvertResult result_of(Call& call, const ConvertRequest& request, const Listener& listener) {
  return with_report<ConvertResult>("converted", convert(call, request), listener, [](Json&) {});
}

InfoResult result_of(Call& call, const InfoRequest& request, const Listener& listener) {
  const InfoReport report = info(call, request);
  auto result = with_report<InfoResult>("read", info_text(report), listener,
                                        [&](Json& out) { write_info(out, report); });
  result.iri = report.ontology.iri;
  result.expressivity = report.expressivity;
  result.logical_axioms = report.ontology.axioms.size();
  return result;
}

std::string stop_note(Limit limit) {
  return std::string("Stopped: ") + LimitReached(limit).what() + ".\n";
}

}  // namespace surmise::api
