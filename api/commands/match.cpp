#include "api/commands.hpp"
#include "logic/ranges.hpp"
#include "match/aln.hpp"
#include "match/matcher.hpp"
#include "owl/line_files.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "reason/tuning.hpp"

namespace surmise::api {
namespace {

using match::Minimal;
using match::Offer;

Words<Minimal> minimal_words() {
  return {
      {"irreducible", Minimal::Irreducible}, {"length", Minimal::Cheapest}, {"weakest", Minimal::Weakest}};
}

Concept read_expression(const Call& call, std::string_view flag, const std::string& text) {
  Concept parsed;
  try {
    parsed = parse_concept(text, call.names);
  } catch (const InputError& error) {
    throw InputError(concat(flag, ": ", error.what()));
  }
  match::require_aln(parsed, concat("the ", flag.substr(2)));
  return parsed;
}

std::vector<Offer> read_offers(const Call& call, const std::string& path) {
  call.host.claim_input(path);
  std::vector<Offer> offers;
  std::vector<std::string> warnings;
  for (NamedExpression& entry : read_expressions(path, call.names, call.budget, warnings)) {
    match::require_aln(entry.expression,
                       concat(printable(path), ":", std::to_string(entry.line), ": the offer"));
    offers.push_back({.name = std::move(entry.name), .description = entry.expression});
  }
  call.host.warn_each(warnings);
  return offers;
}

match::Options read_options(const Call& call, const MatchRequest& request) {
  match::Options options;
  if (!request.weights.empty()) {
    options.minimal = Minimal::Cheapest;
    for (const auto& [name, weight] : call.read_weights(request.weights))
      options.weights[name] = *match::Cost::parse(weight);
  }
  if (!request.minimal.empty()) options.minimal = chosen("--minimal", request.minimal, minimal_words());
  return options;
}

// Matching uses a part of the ontology, so a doubt about the whole is worth no more than a warning.
void require_consistency(const Call& call) {
  const Truth consistent = Reasoner(call.ontology().axioms, {.patience = tuning::usual_patience}, call.budget)
                               .satisfiable({}, call.budget);
  if (consistent == Truth::False) throw InputError(call.workspace.path() + ": the ontology is inconsistent");
  if (consistent == Truth::Unknown) call.host.warn("the ontology's consistency could not be checked");
}

// In the order of their names, which is how equals are then ranked.
std::vector<Offer> with_names(std::vector<Offer> offers, const Names& names) {
  for (Offer& offer : offers) offer.name = names.display(offer.entity);
  sort_stably(offers, [](const Offer& a, const Offer& b) { return a.name < b.name; });
  return offers;
}

}  // namespace

void declare(Options& options, MatchRequest& request) {
  options.section("The question");
  options.option("--request", "EXPRESSION", request.request, "What is wanted, in Manchester syntax.");
  options.option("--offer", "EXPRESSION", request.offer, "What is on offer.");
  options.option("--offers", "FILE", request.offers,
                 "Rank a file of offers, one a line: [NAME:] EXPRESSION.");
  options.option("--offers-of", "CLASS", request.offers_of,
                 "Rank the subclasses and individuals of a class.");
  options.section("The answer");
  options.choice("--minimal", request.minimal, minimal_words(),
                 "What to give up and assume: nothing needless, the least, or the most general. Default: "
                 "irreducible, or length with --weights.");
  options.option("--weights", "FILE", request.weights,
                 "What classes and properties cost, one a line: NAME NUMBER.");
  options.toggle("--left-out", request.left_out, left_out_help);
}

void validate(const MatchRequest& request) {
  if (request.request.empty()) throw UsageError("nothing is requested: give --request EXPRESSION");
  const std::array sources{request.offer.empty(), request.offers.empty(), request.offers_of.empty()};
  if (ranges::count(sources, false) != 1)
    throw UsageError("give one of --offer EXPRESSION, --offers FILE and --offers-of CLASS");
}

MatchReport match_offers(Call& call, const MatchRequest& request) {
  validate(request);
  MatchReport report{.request = read_expression(call, "--request", request.request),
                     .ranking = request.offer.empty(),
                     .list_left_out = request.left_out};
  if (!request.offer.empty())
    report.offers.push_back({.description = read_expression(call, "--offer", request.offer)});
  if (!request.offers.empty()) report.offers = read_offers(call, request.offers);
  match::Options options = read_options(call, request);
  const Concept top =
      request.offers_of.empty() ? Term() : call.names.resolve(request.offers_of, std::array{Kind::Class});
  call.host.input_is_read();
  require_consistency(call);

  match::Matcher matcher(call.ontology().axioms, report.request, std::move(options), call.budget);
  report.request_is_satisfiable = matcher.request_is_satisfiable();
  if (top) report.offers = with_names(matcher.offers_of(top), call.names);
  if (!report.request_is_satisfiable) report.offers.clear();
  const std::size_t count = report.offers.size();
  report.limit =
      matcher.rank(report.offers, [&](std::size_t done) { call.host.progress("match", done, count); });
  report.not_reached = count - report.offers.size();
  report.left_out = matcher.left_out();
  return report;
}

}  // namespace surmise::api
