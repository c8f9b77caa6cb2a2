#include "api/commands.hpp"
#include "interpolate/wording.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise::api {
namespace {

constexpr unsigned max_unfolding = 100;

Words<ViewMethod> view_method_words() {
  return {{"support", ViewMethod::Support},
          {"saturation", ViewMethod::Saturation},
          {"semantic", ViewMethod::Semantic}};
}

GivenNames forgotten(const ForgetRequest& request) {
  return {request.forget, request.forget_file, request.forget_branch};
}

GivenNames kept(const ForgetRequest& request) {
  return {request.keep, request.keep_file, request.keep_branch};
}

Terms read_signature(const Call& call, const ForgetRequest& request) {
  if (forgotten(request).are_given()) return call.read_names(forgotten(request));
  Terms others;
  const Terms all = signature(call.ontology().entities);
  const Terms spared = call.read_names(kept(request));
  ranges::set_difference(all, spared, ranges::back_inserter(others));
  return others;
}

// OWL has no fixpoints, so a file gets helper classes for them unless they are to be unfolded.
void word_axioms(ViewReport& report, Call& call, const ForgetRequest& request) {
  std::size_t helpers = 0;
  const auto new_helper = [&] {  // a view of a view may have some already
    while (true) {
      const Concept helper = Term::atom(Kind::Class, "urn:surmise:helper#Helper" + std::to_string(++helpers));
      if (!call.names.knows(helper)) return helper;
    }
  };
  if (request.unfold && has_fixpoint(report.view)) {
    report.depth = request.unfold;
    report.axioms = unfolded_axioms(report.view, *request.unfold, call.budget);
  } else if (!request.unfold && (syntax_of_format(request.format) || needs_helpers(report.view))) {
    auto [axioms, classes] = axioms_with_helpers(report.view, new_helper, call.budget);
    report.axioms = std::move(axioms);
    report.helpers = std::move(classes);
    call.names.add(report.helpers);
  } else {
    report.axioms = exact_axioms(report.view, call.budget);
  }
}

}  // namespace

void declare(Options& options, ForgetRequest& request) {
  options.section("The names");
  declare(options, "--forget", {request.forget, request.forget_file, request.forget_branch},
          "A class or property that the view must not use.");
  declare(options, "--keep", {request.keep, request.keep_file, request.keep_branch},
          "A class or property that the view may use; all others are forgotten.");
  options.section("The view");
  options.choice("--method", request.method, view_method_words(),
                 "How to eliminate the names. Default: support.");
  options.option("--unfold", "N", request.unfold,
                 "Approximate each fixpoint by N unfoldings, and use no helper classes.");
  options.toggle("--no-witnesses", request.no_witnesses,
                 "Do not say with owl:topObjectProperty that a forgotten property's values exist.");
  options.toggle("--left-out", request.left_out, left_out_help);
}

void validate(const ForgetRequest& request) {
  if (forgotten(request).are_given() == kept(request).are_given())
    throw UsageError("give either the names to forget (--forget) or the names to keep (--keep)");
  if (request.unfold > max_unfolding)
    throw UsageError("--unfold takes at most " + std::to_string(max_unfolding));
  if (chosen("--method", request.method, view_method_words()) == ViewMethod::Semantic && request.no_witnesses)
    throw UsageError("--no-witnesses does not go with --method semantic, which keeps every model");
  require_format(request.format, "text|markdown|html|ofn|owx|rdf");
}

ViewReport forget(Call& call, const ForgetRequest& request) {
  validate(request);
  call.warn_of_violations();
  ViewReport report{.forgotten = read_signature(call, request)};
  call.host.input_is_read();
  report.view = make_view(call.ontology().axioms,
                          {.forgotten = report.forgotten,
                           .method = chosen("--method", request.method, view_method_words()),
                           .witnesses = !request.no_witnesses,
                           .progress = [&](std::string_view phase) { call.host.progress(phase); },
                           .helpers = request.unfold ? Helpers::Never : Helpers::IfLarge},
                          call.budget);
  if (!report.has_axioms()) return report;
  call.host.progress("writing");
  word_axioms(report, call, request);
  return report;
}

}  // namespace surmise::api
