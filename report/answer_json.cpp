#include "report/answer_json.hpp"

#include <algorithm>

#include "logic/term_map.hpp"
#include "report/edits_report.hpp"
#include "report/groups.hpp"
#include "report/json_terms.hpp"
#include "report/refinement_report.hpp"

namespace surmise {
namespace {

template <typename Value>
std::string word_for(Value value, const std::vector<std::pair<std::string, Value>>& words) {
  return std::find_if(words.begin(), words.end(), [&](const auto& one) { return one.second == value; })
      ->first;
}

class FindingsWriter {
 public:
  FindingsWriter(JsonWriter& json, const Findings& findings, const Names& names)
      : json_(json), findings_(findings), answer_(findings.answer), names_(names) {}

  void write() {
    json_.key("question").object([&] { question(); });
    json_.key("explanations").array(answer_.explanations, [&](const Explanation& one) {
      json_.object([&] { explanation(static_cast<std::size_t>(&one - answer_.explanations.data())); });
    });
    json_.field("truncated", answer_.truncated);
    if (findings_.request.question.method == Method::HittingSet) {
      json_.field("complete", answer_.complete || has_reason(answer_.status));
      json_.field("complete_up_to_length", answer_.complete_up_to);
    }
    groups();
    factors();
    if (findings_.reasons.status) terms("reason", *findings_.reasons.status);
    if (answer_.limit) json_.field("limit", word(*answer_.limit));
    terms_if_any("unsatisfiable_classes", answer_.emptied_by_observation);
    terms_if_any("worth_keeping", answer_.worth_keeping);
    terms_if_any("costliest", answer_.costliest);
    terms_if_any("not_eliminated", answer_.not_eliminated);
    if (answer_.unwanted_dropped > 0) json_.field("unwanted_dropped", answer_.unwanted_dropped);
    if (findings_.refinement.limit) json_.field("refinement_limit", word(*findings_.refinement.limit));
    if (findings_.edits) write_edits(json_, *findings_.edits, names_);
    json_.key("scope").object([&] { scope(); });
    if (findings_.request.stats) stats();
  }

 private:
  // A long list repeats the few axioms of its factors, so each is spelt only once.
  void terms(std::string_view key, std::span<const Term> some) {
    json_.key(key).array(some, [&](Term term) {
      std::string& spelt = spelt_[term];
      if (spelt.empty()) {
        JsonWriter one;
        write_term(one, term, names_);
        spelt = one.take();
      }
      json_.literal(spelt);
    });
  }

  void terms_if_any(std::string_view key, const Terms& some) {
    if (!some.empty()) terms(key, some);
  }

  void question() {
    const Request& request = findings_.request;
    terms("observation", request.question.observation);
    json_.key(request.choice == Choice::Abducibles ? "abducibles" : "forgotten")
        .array(request.named, [&](Term name) { json_.value(name.text()); });
    json_.field("default_signature", request.choice == Choice::Default);
    json_.field("method", word_for(request.question.method, method_words()));
    json_.field("filter", word_for(request.question.filter, filter_words()));
  }

  void explanation(std::size_t index) {
    const Explanation& one = answer_.explanations[index];
    terms("axioms", one.axioms);
    json_.field("independent", one.independent ? std::optional(true) : std::nullopt);
    terms_if_any("unsatisfiable_classes", one.emptied);
    write_refinement(json_, findings_.refinement, index, names_);
    if (index >= findings_.reasons.explanations.size()) return;
    const Grounds& argument = findings_.reasons.explanations[index];
    argument ? terms("why", *argument) : json_.field("why", nullptr);
  }

  void groups() {
    std::vector<Group> all = group_by_individual(answer_.explanations);
    std::erase_if(all, [](const Group& group) { return group.members.size() == 1; });
    if (all.empty()) return;
    json_.key("groups").array(all, [&](const Group& group) {
      json_.object([&] {
        json_.key("explanations").array(group.members);
        terms("individuals", group.individuals);
      });
    });
  }

  void factors() {
    if (answer_.factors.empty()) return;
    json_.key("factors").array(answer_.factors, [&](const Factor& factor) {
      json_.object([&] {
        json_.key("alternatives").array(factor.alternatives, [&](const Terms& axioms) {
          json_.object([&] { terms("axioms", axioms); });
        });
      });
    });
    json_.field("combinations", combinations(answer_.factors));
  }

  void scope() {
    json_.field("logic", word_for(findings_.logic, logic_words()));
    json_.field("forgetting", answer_.scope.forgetting);
    const Scope& scope = answer_.scope;
    const bool whole = findings_.request.list_left_out;
    write_axiom_group(json_.key("in_part"), scope.in_part, whole, names_);
    write_axiom_group(json_.key("checking_only"), scope.checking_only, whole, names_);
    write_axiom_group(json_.key("unused"), scope.unused, whole, names_);
    json_.field("opaque_data", scope.opaque_data);
    json_.field("fell_back", scope.fell_back());
    if (!scope.assumed.empty())
      json_.key("assumed").array(scope.assumed, [&](Assumption one) { json_.value(word(one)); });
    if (!scope.cut_short.empty())
      json_.key("cut_short").array(scope.cut_short, [&](Cut one) { json_.value(word(one)); });
  }

  void stats() {
    json_.key("stats").array(answer_.phases, [&](const Phase& phase) {
      json_.object([&] {
        json_.field("phase", phase.name);
        json_.field("seconds", phase.seconds);
        json_.key("counts").object([&] {
          for (const auto& [name, count] : phase.counts) json_.field(name, count);
        });
      });
    });
  }

  JsonWriter& json_;
  const Findings& findings_;
  const Answer& answer_;
  const Names& names_;
  TermMap<std::string> spelt_;
};

}  // namespace

void write_axiom_group(JsonWriter& json, std::span<const Axiom> axioms, bool whole, const Names& names) {
  constexpr std::size_t sample = 20;
  json.object([&] {
    json.field("count", axioms.size());
    json.key("kinds").object([&] {
      for (const auto& [kind, count] : count_kinds(axioms)) json.field(keyword(kind), count);
    });
    write_terms(json.key("axioms"), whole ? axioms : axioms.first(std::min(axioms.size(), sample)), names);
  });
}

void write_findings(JsonWriter& json, const Findings& findings, const Names& names) {
  FindingsWriter(json, findings, names).write();
}

}  // namespace surmise
