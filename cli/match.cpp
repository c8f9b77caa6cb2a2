// surmise match
#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "logic/error.hpp"
#include "match/aln.hpp"
#include "match/matcher.hpp"
#include "owl/line_files.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "reason/reasoner.hpp"
#include "report/match_report.hpp"

namespace surmise::cli {
namespace {

using match::Minimal;
using match::Offer;

class Match : public Command {
 public:
  void declare(Flags& flags) override {
    flags.section("The question");
    flags.option("--request", "EXPRESSION", request_, "What is wanted, in Manchester syntax.");
    flags.option("--offer", "EXPRESSION", offer_, "What is on offer.");
    flags.option("--offers", "FILE", offers_file_, "Rank a file of offers, one a line: [NAME:] EXPRESSION.");
    flags.option("--offers-of", "CLASS", offers_of_, "Rank the subclasses and individuals of a class.");
    flags.section("The answer");
    flags.choice(
        "--minimal", options_.minimal,
        {{"irreducible", Minimal::Irreducible}, {"length", Minimal::Cheapest}, {"weakest", Minimal::Weakest}},
        "What to give up and assume: nothing needless, the least, or the most general. Default: "
        "irreducible, or length with --weights.");
    flags.option("--weights", "FILE", weights_file_,
                 "What classes and properties cost, one a line: NAME NUMBER.");
    flags.toggle("--left-out", report_.list_left_out, "List the axioms that were not used in full.");
    input_.declare(flags);
  }

  Exit run(Session& session) override {
    check_usage();
    input_.load(session);
    report_.request = expression("--request", request_);
    report_.ranking = offer_.empty();
    if (!offer_.empty()) report_.offers.push_back({.description = expression("--offer", offer_)});
    if (!offers_file_.empty()) read_offers(session);
    if (!weights_file_.empty()) read_weight_file(session);
    const Concept top =
        offers_of_.empty() ? Term() : input_.names().resolve(offers_of_, std::array{Kind::Class});
    session.input_is_read();
    require_consistency(session);

    match::Matcher& matcher =
        matcher_.emplace(input_.ontology().axioms, report_.request, options_, session.budget());
    report_.request_is_satisfiable = matcher.request_is_satisfiable();
    if (top) take_offers(matcher.offers_of(top));
    if (!report_.request_is_satisfiable) report_.offers.clear();
    const std::size_t count = report_.offers.size();
    report_.limit =
        matcher.rank(report_.offers, [&](std::size_t done) { session.progress("match", done, count); });
    report_.not_reached = count - report_.offers.size();
    report_.left_out = matcher.left_out();
    print(session);
    return report_.limit ? Exit::Limit : Exit::Answered;
  }

 private:
  void check_usage() const {
    if (request_.empty()) throw UsageError("nothing is requested: give --request EXPRESSION");
    const std::array sources{offer_.empty(), offers_file_.empty(), offers_of_.empty()};
    if (std::count(sources.begin(), sources.end(), false) != 1)
      throw UsageError("give one of --offer EXPRESSION, --offers FILE and --offers-of CLASS");
  }

  // Matching uses a part of the ontology, so a doubt about the whole is worth no more than a warning.
  void require_consistency(Session& session) {
    const Truth consistent =
        Reasoner(input_.ontology().axioms, {.patience = usual_patience}, session.budget())
            .satisfiable({}, session.budget());
    if (consistent == Truth::False) throw InputError(input_.path() + ": the ontology is inconsistent");
    if (consistent == Truth::Unknown) session.warn("the ontology's consistency could not be checked");
  }

  Concept expression(std::string_view flag, const std::string& text) {
    Concept parsed;
    try {
      parsed = parse_concept(text, input_.names());
    } catch (const InputError& error) {
      throw InputError(concat(flag, ": ", error.what()));
    }
    match::require_aln(parsed, concat("the ", flag.substr(2)));
    return parsed;
  }

  void read_offers(Session& session) {
    session.claim_input(offers_file_);
    std::vector<std::string> warnings;
    for (NamedExpression& entry :
         read_expressions(offers_file_, input_.names(), session.budget(), warnings)) {
      match::require_aln(entry.expression,
                         concat(printable(offers_file_), ":", std::to_string(entry.line), ": the offer"));
      report_.offers.push_back({.name = std::move(entry.name), .description = entry.expression});
    }
    for (const std::string& warning : warnings) session.warn(warning);
  }

  void read_weight_file(Session& session) {
    session.claim_input(weights_file_);
    std::vector<std::string> warnings;
    for (const auto& [name, weight] : read_weights(weights_file_, input_.names(), warnings))
      options_.weights[name] = *match::Cost::parse(weight);
    for (const std::string& warning : warnings) session.warn(warning);
    if (!session.flags().given("--minimal")) options_.minimal = Minimal::Cheapest;
  }

  // In the order of their names, which is how equals are then ranked.
  void take_offers(std::vector<Offer> offers) {
    for (Offer& offer : offers) offer.name = input_.names().display(offer.entity);
    std::stable_sort(offers.begin(), offers.end(),
                     [](const Offer& a, const Offer& b) { return a.name < b.name; });
    report_.offers = std::move(offers);
  }

  void print(Session& session) {
    if (session.json()) {
      session.print_json(match_status(report_),
                         [&](JsonWriter& json) { write_match(json, report_, input_.names()); });
    } else {
      session.print(match_text(report_, input_.names()));
    }
  }

  OntologyInput input_;
  std::string request_;
  std::string offer_;
  std::string offers_file_;
  std::string offers_of_;
  std::string weights_file_;
  match::Options options_;
  std::optional<match::Matcher> matcher_;
  MatchReport report_;
};

const Registration<Match> registration({
    .name = "match",
    .summary = "Say how well offers meet a request, and what to give up or assume.",
    .example = "surmise match data/flats.omn --request 'FamilyFlat and Furnished' --offers-of Flat",
});

}  // namespace
}  // namespace surmise::cli
