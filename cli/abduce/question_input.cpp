#include "cli/abduce/question_input.hpp"

#include <algorithm>
#include <cstdlib>

#include "api/conclusions.hpp"
#include "cli/axiom_input.hpp"
#include "logic/error.hpp"
#include "owl/line_files.hpp"
#include "owl/term_list.hpp"

namespace surmise::cli {
namespace {

std::vector<std::pair<Term, double>> read_costs(const std::string& path, const Names& names,
                                                Session& session) {
  constexpr double safe_to_add_up = 1e300;
  session.claim_input(path);
  std::vector<std::string> warnings;
  std::vector<std::pair<Term, double>> costs;
  for (const auto& [name, digits] : read_weights(path, names, warnings)) {
    costs.emplace_back(name, std::min(std::strtod(digits.c_str(), nullptr), safe_to_add_up));
  }
  session.warn_each(warnings);
  return costs;
}

}  // namespace

void QuestionInput::declare(Flags& flags) {
  Question& question = request_.question;
  flags.section("The question");
  flags.option(
      "--observe", "AXIOM", observed_,
      "What should follow, in Manchester syntax: 'A SubClassOf B', 'ann Type Flu', 'ann knows bob'.");
  flags.option("--observations", "FILE", observation_files_,
               "An ontology whose logical axioms should follow.");
  forget_.declare(
      flags, "--forget",
      "A class or property that no explanation may use. Default: what the observation concludes.");
  abducibles_.declare(flags, "--abducibles",
                      "A class or property that explanations may use; all others are forgotten.");
  flags.option("--unwanted", "AXIOM", unwanted_, "Drop the explanations that would entail this.");

  flags.section("The search");
  flags.choice("--method", question.method, method_words(), "How to find explanations. Default: support.");
  flags.choice("--filter", question.filter, filter_words(),
               "approximate is quicker, but may leave redundant explanations in. Default: full.");
  flags.option(
      "--patience", "STEPS",
      [&question](const std::string& text) { question.patience = Flags::whole_number(text, UINT64_MAX); },
      patience_help);
  flags.option("--threads", "N", question.threads, "How many cores to use. Default: all.");

  flags.section("The answer");
  flags.option("--max-explanations", "N", question.max_explanations,
               "How many to list, best first. Default: 100; 0 for all.");
  flags.option("--prefer", "TERM", preferred_, "Of equivalent explanations, keep one with this name.");
  flags.option("--weights", "FILE", weights_file_,
               "Costs of names, which order the list: one 'TERM NUMBER' a line.");
  flags.option(
      "--edits", "N", Flags::Setter([this](const std::string& text) {
        request_.edits = Flags::whole_number(text, SIZE_MAX);
      }),
      "How many simple axioms to suggest, each of which is enough. Default: 20 for a missing subclass "
      "link, unless the format is json and a signature is given; else 0.");
  flags.choice("--profile", request_.profile, profile_words(),
               "el keeps edits to what ELK reads. Default: dl.");
  flags.option("--refine", "N", request_.refine.depth,
               "Go N levels deeper, each by forgetting the names in an explanation.");
  flags.option("--refine-width", "N", request_.refine.width,
               "How many explanations of each answer to refine. Default: 10; 0 for all.");
  flags.toggle("--why", request_.why, "Show the ontology's axioms that make each explanation work.");
  flags.toggle("--left-out", request_.list_left_out, "List the axioms that were not used in full.");
  flags.toggle("--stats", request_.stats, "Give the time and the counts of each phase.");
  hitting_sets_.declare(flags);
}

void QuestionInput::check() const {
  if (observed_.empty() && observation_files_.empty()) {
    throw UsageError("nothing is observed: give --observe AXIOM or --observations FILE");
  }
  if (request_.question.method == Method::HittingSet && (request_.refine.depth > 0 || request_.edits > 0U)) {
    throw UsageError("--edits and --refine do not go with --method hitting-set");
  }
  if (request_.refine.depth > RefinementBounds::deepest) {
    throw UsageError("--refine: the most is " + std::to_string(RefinementBounds::deepest));
  }
  if (forget_.given() && abducibles_.given()) {
    throw UsageError("give either the names to forget or the abducibles, not both");
  }
  hitting_sets_.check(request_.question.method);
}

Terms QuestionInput::read_observation(OntologyInput& input, Session& session,
                                      std::vector<LastOperand>& last_operands) const {
  Terms observation;
  for (const std::string& file : observation_files_) {
    const Ontology more = input.load_another(file, session);
    if (more.axioms.empty()) throw InputError(file + ": there is no logical axiom to observe");
    observation.insert(observation.end(), more.axioms.begin(), more.axioms.end());
    last_operands.insert(last_operands.end(), more.last_operands.begin(), more.last_operands.end());
  }
  for (const Axiom axiom : parse_axioms("--observe", observed_, input.names(), session, &last_operands)) {
    observation.push_back(axiom);
  }
  return observation;
}

Request QuestionInput::read(OntologyInput& input, Session& session) const {
  Request request = request_;
  Question& question = request.question;
  std::vector<LastOperand> last_operands;
  question.observation = read_observation(input, session, last_operands);
  question.unwanted = parse_axioms("--unwanted", unwanted_, input.names(), session);
  if (forget_.given() || abducibles_.given()) {
    request.choice = forget_.given() ? Choice::Forget : Choice::Abducibles;
    request.named = (forget_.given() ? forget_ : abducibles_).read(input, session);
  } else {
    request.named = concluded_names(question.observation, last_operands);
  }
  for (const std::string& name : preferred_) {
    for (const Term term : signature_term(name, input.names())) question.preferred.push_back(term);
  }
  sort_unique(question.preferred);
  if (!weights_file_.empty()) question.weights = read_costs(weights_file_, input.names(), session);
  request.hitting_sets = hitting_sets_.read(input.names());
  question.progress = [&session](std::string_view phase, std::size_t done, std::size_t total) {
    session.progress(phase, done, total);
  };
  return request;
}

}  // namespace surmise::cli
