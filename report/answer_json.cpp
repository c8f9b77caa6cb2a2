#include "report/answer_json.hpp"

#include <nlohmann/json.hpp>

#include "logic/ranges.hpp"
#include "logic/term_map.hpp"
#include "owl/text.hpp"
#include "report/edits_report.hpp"
#include "report/groups.hpp"
#include "report/refinement_report.hpp"

namespace surmise {
namespace {

template <typename Value>
std::string word_for(Value value, const std::vector<std::pair<std::string, Value>>& words) {
  return ranges::find_if(words, [&](const auto& one) { return one.second == value; })->first;
}

// A long list repeats the few axioms of its factors, so each is spelt only once.
class Speller {
 public:
  explicit Speller(const Names& names) : names_(names) {}

  // The text of an object with the field "axioms", and then the others.
  std::string object(std::span<const Axiom> axioms, const Json& others = Json::object()) {
    std::string text = R"({"axioms":[)";
    for (const Axiom axiom : axioms) {
      std::string& spelt = spelt_[axiom];
      if (spelt.empty()) spelt = json_text(json_term(axiom, names_));
      text.append(text.ends_with('[') ? "" : ",").append(spelt);
    }
    text.append(others.empty() ? "]" : "],").append(json_text(others), 1);
    return text;
  }

 private:
  const Names& names_;
  TermMap<std::string> spelt_;
};

Json question_of(const Asked& asked, const Names& names) {
  Json out = json_object();
  out["observation"] = json_terms(asked.question.observation, names);
  out[asked.choice == Choice::Abducibles ? "abducibles" : "forgotten"] = json_iris(asked.named);
  out["default_signature"] = asked.choice == Choice::Default;
  out["method"] = word_for(asked.question.method, method_words());
  out["filter"] = word_for(asked.question.filter, filter_words());
  return out;
}

Json explanations_of(const Findings& findings, Speller& speller, const Names& names) {
  return json_written_array(findings.answer.explanations.size(), [&](std::size_t index) {
    const Explanation& one = findings.answer.explanations[index];
    Json out = json_object(5);
    out["independent"] = one.independent ? Json(true) : Json();
    if (!one.emptied.empty()) out["unsatisfiable_classes"] = json_terms(one.emptied, names);
    write_refinement(out, findings.refinement, index, names);
    if (const auto& arguments = findings.reasons.explanations; index < arguments.size())
      out["why"] = arguments[index] ? json_terms(*arguments[index], names) : Json();
    return speller.object(one.axioms, out);
  });
}

void write_groups(Json& out, const Answer& answer, const Names& names) {
  std::vector<Group> groups = group_by_individual(answer.explanations);
  std::erase_if(groups, [](const Group& group) { return group.members.size() == 1; });
  if (groups.empty()) return;
  out["groups"] = json_array(groups, [&](const Group& group) {
    Json one = json_object(2);
    one["explanations"] = group.members;
    one["individuals"] = json_terms(group.individuals, names);
    return one;
  });
}

void write_factors(Json& out, const Answer& answer, Speller& speller) {
  if (answer.factors.empty()) return;
  out["factors"] = json_written_array(answer.factors.size(), [&](std::size_t index) {
    std::vector<std::string> alternatives;
    for (const Terms& axioms : answer.factors[index].alternatives)
      alternatives.push_back(speller.object(axioms));
    return concat(R"({"alternatives":[)", join(alternatives, ","), "]}");
  });
  out["combinations"] = combinations(answer.factors);
}

Json scope_of(const Findings& findings, const Names& names) {
  const Scope& scope = findings.answer.scope;
  const bool whole = findings.asked.list_left_out;
  const auto as_word = [](auto one) { return word(one); };
  Json out = json_object(9);
  out["logic"] = word_for(findings.logic, logic_words());
  out["forgetting"] = scope.forgetting;
  out["in_part"] = json_axiom_group(scope.in_part, whole, names);
  out["checking_only"] = json_axiom_group(scope.checking_only, whole, names);
  out["unused"] = json_axiom_group(scope.unused, whole, names);
  out["opaque_data"] = scope.opaque_data;
  out["fell_back"] = scope.fell_back();
  if (!scope.assumed.empty()) out["assumed"] = json_array(scope.assumed, as_word);
  if (!scope.cut_short.empty()) out["cut_short"] = json_array(scope.cut_short, as_word);
  return out;
}

Json stats_of(const Phase& phase) {
  Json out = json_object();
  out["phase"] = phase.name;
  out["seconds"] = phase.seconds;
  out["counts"] = json_object();
  for (const auto& [name, count] : phase.counts) out["counts"][name] = count;
  return out;
}

}  // namespace

void write_findings(Json& out, const Findings& findings, const Names& names) {
  const Answer& answer = findings.answer;
  Speller speller(names);
  out["question"] = question_of(findings.asked, names);
  out["explanations"] = explanations_of(findings, speller, names);
  out["truncated"] = answer.truncated;
  if (findings.asked.question.method == Method::HittingSet) {
    out["complete"] = answer.complete || has_reason(answer.status);
    out["complete_up_to_length"] = json_or_null(answer.complete_up_to);
  }
  if (answer.complete_up_to_size) out["complete_up_to_size"] = *answer.complete_up_to_size;
  write_groups(out, answer, names);
  write_factors(out, answer, speller);
  if (findings.reasons.status) out["reason"] = json_terms(*findings.reasons.status, names);
  if (answer.limit) out["limit"] = word(*answer.limit);
  for (const auto& [key, terms] : {std::pair("unsatisfiable_classes", &answer.emptied_by_observation),
                                   {"worth_keeping", &answer.worth_keeping},
                                   {"costliest", &answer.costliest},
                                   {"not_eliminated", &answer.not_eliminated}}) {
    if (!terms->empty()) out[key] = json_terms(*terms, names);
  }
  if (answer.unwanted_dropped > 0) out["unwanted_dropped"] = answer.unwanted_dropped;
  if (findings.refinement.limit) out["refinement_limit"] = word(*findings.refinement.limit);
  if (findings.edits) write_edits(out, *findings.edits, names);
  out["scope"] = scope_of(findings, names);
  if (findings.asked.stats) out["stats"] = json_array(answer.phases, stats_of);
}

}  // namespace surmise
