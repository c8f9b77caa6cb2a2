#include "abduce/tuning.hpp"
#include "abduce/unfolding.hpp"
#include "api/commands.hpp"
#include "api/commands/hitting_sets.hpp"
#include "api/conclusions.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "owl/term_list.hpp"
#include "report/document.hpp"

namespace surmise::api {
namespace {

GivenNames forgotten(const AbduceRequest& request) {
  return {request.forget, request.forget_file, request.forget_branch};
}

GivenNames abducibles(const AbduceRequest& request) {
  return {request.abducibles, request.abducibles_file, request.abducibles_branch};
}

struct Pick {
  bool is_edit;
  std::size_t number;
};

std::optional<Pick> pick_of(const AbduceRequest& request) {
  if (request.pick.empty()) return std::nullopt;
  const bool is_edit = request.pick.size() > 1 && request.pick[0] == 'e';
  try {
    const std::size_t number = Options::whole_number(request.pick.substr(is_edit ? 1 : 0), SIZE_MAX);
    if (number == 0) throw UsageError("explanations are numbered from 1");
    return Pick{is_edit, number};
  } catch (const UsageError& error) {
    throw UsageError(std::string("--pick: ") + error.what());
  }
}

Terms picked_axioms(Pick pick, const Findings& findings) {
  const Answer& answer = findings.answer;
  if (pick.is_edit) return {chosen_edit(findings.edits.value_or(Edits()), pick.number)};
  if (pick.number <= answer.explanations.size()) return answer.explanations[pick.number - 1].axioms;
  if (answer.limit) throw LimitReached(*answer.limit);
  const std::string found = answer.status == Status::Explained
                                ? "the list has " + counted(answer.explanations.size(), "explanation")
                                : "the answer is '" + std::string(word(answer.status)) + "'";
  throw InputError("cannot pick explanation " + std::to_string(pick.number) + ": " + found);
}

Terms read_observation(Call& call, const AbduceRequest& request, std::vector<LastOperand>& last_operands) {
  Terms observation;
  for (const std::string& file : request.observations) {
    const Ontology more = call.read_ontology(file);
    if (more.axioms.empty()) throw InputError(file + ": there is no logical axiom to observe");
    append(observation, more.axioms);
    ranges::copy(more.last_operands, ranges::back_inserter(last_operands));
  }
  return joined(observation, call.read_axioms("--observe", request.observe, &last_operands));
}

// They only order the list, so they need not be exact.
std::vector<std::pair<Term, double>> read_costs(const Call& call, const std::string& path) {
  constexpr double safe_to_add_up = 1e300;
  std::vector<std::pair<Term, double>> costs;
  for (const auto& [name, digits] : call.read_weights(path))
    costs.emplace_back(name, std::min(std::strtod(digits.c_str(), nullptr), safe_to_add_up));
  return costs;
}

Plan read_plan(Call& call, const AbduceRequest& request) {
  Plan plan = settings_of(request, call.host);
  Question& question = plan.question;
  std::vector<LastOperand> last_operands;
  question.observation = read_observation(call, request, last_operands);
  question.unwanted = call.read_axioms("--unwanted", request.unwanted);
  if (forgotten(request).are_given() || abducibles(request).are_given()) {
    plan.choice = forgotten(request).are_given() ? Choice::Forget : Choice::Abducibles;
    plan.named = call.read_names(plan.choice == Choice::Forget ? forgotten(request) : abducibles(request));
  } else {
    plan.named = concluded_names(question.observation, last_operands);
  }
  for (const std::string& name : request.prefer) append(question.preferred, signature_term(name, call.names));
  sort_unique(question.preferred);
  if (!request.weights.empty()) question.weights = read_costs(call, request.weights);
  plan.hitting_sets = read_hitting_sets(request, call.names);
  return plan;
}

}  // namespace

bool Abduction::stopped_at_limit() const {
  return findings.answer.status == Status::Limit || findings.refinement.limit ||
         (findings.edits && findings.edits->limit);
}

void validate(const AbduceRequest& request) {
  const bool is_picked = pick_of(request).has_value();
  if (request.unfold == 0U) throw UsageError("--unfold: the least is 1");
  if (request.unfold && !is_picked) throw UsageError("--unfold needs --pick");
  if (request.observe.empty() && request.observations.empty())
    throw UsageError("nothing is observed: give --observe AXIOM or --observations FILE");
  const Method method = chosen("--method", request.method, method_words());
  if (method == Method::HittingSet && (request.refine > 0 || request.edits > 0U))
    throw UsageError("--edits and --refine do not go with --method hitting-set");
  if (method == Method::HittingSet && request.trace)
    throw UsageError("--trace does not go with --method hitting-set");
  if (request.refine > RefinementBounds::deepest)
    throw UsageError("--refine: the most is " + std::to_string(RefinementBounds::deepest));
  if (forgotten(request).are_given() && abducibles(request).are_given())
    throw UsageError("give either the names to forget or the abducibles, not both");
  validate_hitting_sets(request, method);
  if (!request.format.empty()) require_format(request.format, "text|markdown|html");
  require_format(request.patch_format, "ofn|owx|rdf");
}

Logic logic_of(const AbduceRequest& request) {
  return chosen("--logic", request.logic, logic_words());
}

Plan settings_of(const AbduceRequest& request, Host& host) {
  Plan plan;
  plan.question = {.method = chosen("--method", request.method, method_words()),
                   .filter = chosen("--filter", request.filter, filter_words()),
                   .max_explanations = request.max_explanations,
                   .patience = request.patience,
                   .threads = request.threads,
                   .trace = request.trace,
                   .progress = [&host](auto... step) { host.progress(step...); }};
  const bool is_page = request.format == "html";
  plan.why = request.why || is_page;
  plan.list_left_out = request.left_out || is_page;
  plan.stats = request.stats;
  plan.for_people = !request.format.empty();
  plan.edits = request.edits;
  plan.profile = chosen("--profile", request.profile, profile_words());
  plan.refine = {request.refine, request.refine_width};
  return plan;
}

Abduction abduce(Call& call, const AbduceRequest& request, const ShowAsFound& show) {
  validate(request);
  const Logic logic = logic_of(request);
  if (logic == Logic::Full) call.warn_of_violations();
  Plan plan = read_plan(call, request);
  call.host.input_is_read();

  const std::optional<Pick> pick = pick_of(request);
  if (pick && pick->is_edit && plan.edits.value_or(0) == 0) plan.edits = Edits::usual_count;
  plan.listed_already = show && plan.question.method == Method::HittingSet && !request.semantically_minimal &&
                        !plan.why && !pick;
  if (plan.listed_already) plan.hitting_sets.found = show;
  if (call.host.wants_previews())
    plan.question.preview = [&](const Terms& axioms) {
      call.host.preview(to_text(in_a_row(axioms), call.names));
    };

  Abduction result{.inquiry = std::make_unique<Inquiry>(call.workspace.indexes(logic))};
  result.findings = result.inquiry->ask(std::move(plan), call.budget);
  if (pick)
    result.patch = make_patch(call.ontology(), picked_axioms(*pick, result.findings),
                              request.unfold.value_or(tuning::usual_unfolding), call.budget);
  return result;
}

}  // namespace surmise::api
