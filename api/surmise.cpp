#include <surmise/surmise.hpp>

#include "api/conclusions.hpp"
#include "api/inquiry.hpp"
#include "logic/error.hpp"
#include "owl/load.hpp"
#include "owl/manchester.hpp"
#include "owl/term_list.hpp"
#include "report/answer_document.hpp"
#include "report/answer_json.hpp"

namespace surmise {
namespace {

Budget budget_of(const Limits& given) {
  return {given.seconds, given.memory_bytes, given.cancelled};
}

// The library's users know only one kind of exception.
auto with_public_errors(const auto& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw Error(error.what());
  } catch (const LimitReached& reached) {
    throw Error(reached.what());
  }
}

Method method_named(const std::string& name) {
  for (const auto& [known, method] : method_words()) {
    if (known == name) return method;
  }
  throw Error("unknown method '" + name + "'");
}

Request request_of(const Query& query, Names& names, std::vector<std::string>& notes) {
  if (query.observe.empty()) throw Error("nothing is observed");
  if (!query.forget.empty() && !query.abducibles.empty()) {
    throw Error("give either the names to forget or the abducibles, not both");
  }
  Request request;
  Question& question = request.question;
  std::vector<LastOperand> last_operands;
  for (const std::string& text : query.observe) {
    question.observation.push_back(
        parse_axiom(text, names, {.notes = &notes, .last_operands = &last_operands}));
  }
  names.add(question.observation);
  if (!query.forget.empty()) request.choice = Choice::Forget;
  if (!query.abducibles.empty()) request.choice = Choice::Abducibles;
  for (const std::string& name : query.forget.empty() ? query.abducibles : query.forget) {
    for (const Term term : signature_term(name, names)) request.named.push_back(term);
  }
  if (request.choice == Choice::Default) request.named = concluded_names(question.observation, last_operands);
  question.method = method_named(query.method);
  question.max_explanations = query.max_explanations;
  question.threads = query.threads;
  request.why = query.why;
  return request;
}

std::vector<Result::Axiom> spelt(const Terms& axioms, const Names& names) {
  std::vector<Result::Axiom> all;
  all.reserve(axioms.size());
  for (const Term axiom : axioms) all.push_back({render(axiom, names), functional(axiom)});
  return all;
}

Result result_of(const Findings& findings, const Names& names, const std::vector<std::string>& notes) {
  Result result;
  result.status = word(findings.answer.status);
  result.truncated = findings.answer.truncated;
  for (const Explanation& one : findings.answer.explanations) {
    result.explanations.push_back({spelt(one.axioms, names), one.independent});
  }
  for (std::size_t i = 0; i < findings.reasons.explanations.size(); ++i) {
    result.explanations[i].why = spelt(findings.reasons.explanations[i].value_or(Terms()), names);
  }
  result.json = json_answer(result.status, [&](JsonWriter& json) {
    write_findings(json, findings, names);
    json.key("warnings").array(notes);
  });
  result.report = to_text(describe(findings), names);
  return result;
}

}  // namespace

struct Explainer::Loaded {
  explicit Loaded(Ontology read)
      : ontology(std::move(read)), names(ontology), inquiry(ontology, names, Logic::Full) {}

  Ontology ontology;
  Names names;
  Inquiry inquiry;
};

Explainer::Explainer(const std::string& path, const Limits& limits)
    : loaded_(with_public_errors(
          [&] { return std::make_unique<Loaded>(load_ontology(path, {}, budget_of(limits))); })) {}

Explainer::Explainer(Explainer&& other) noexcept = default;
Explainer& Explainer::operator=(Explainer&& other) noexcept = default;
Explainer::~Explainer() = default;

Result Explainer::explain(const Query& query, const Limits& limits) {
  return with_public_errors([&] {
    const Budget budget = budget_of(limits);
    std::vector<std::string> notes;
    const Findings findings = loaded_->inquiry.ask(request_of(query, loaded_->names, notes), budget);
    return result_of(findings, loaded_->names, notes);
  });
}

const std::vector<std::string>& Explainer::warnings() const {
  return loaded_->ontology.warnings;
}

}  // namespace surmise
