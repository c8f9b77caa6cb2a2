// What an answer rests on, in words, and the table of --stats.
#include <algorithm>
#include <array>
#include <cstdio>

#include "owl/text.hpp"
#include "report/answer_document.hpp"

namespace surmise {
namespace {

bool rests_on_forgetting(const Findings& findings) {
  return findings.asked.question.method != Method::HittingSet && !has_reason(findings.answer.status);
}

std::string summary(const Findings& findings) {
  const Scope& scope = findings.answer.scope;
  const std::size_t rest = scope.in_part.size() + scope.checking_only.size() + scope.unused.size();
  const std::size_t total = scope.forgetting + rest;
  const std::string logic = findings.logic == Logic::Alc ? " (--logic alc)" : "";
  if (!rests_on_forgetting(findings)) {
    const std::string used =
        scope.unused.empty() ? "all " : std::to_string(total - scope.unused.size()) + " of ";
    return "Checked against " + used + counted(total, "axiom") + logic + '.';
  }
  const Status status = scope.cut_short.contains(Cut::Cycles) ? Status::Incomplete : findings.answer.status;
  std::string text = status == Status::Explained     ? "Weakest relative to "
                     : status == Status::Unexplained ? "Proved relative to "
                                                     : "Forgetting works with ";
  if (rest == 0) return text + "the whole ontology (" + counted(total, "axiom") + ").";
  text += std::to_string(scope.forgetting) + " of " + counted(total, "axiom") + logic;
  if (!scope.in_part.empty()) text += " and parts of " + std::to_string(scope.in_part.size());
  if (!scope.checking_only.empty())
    text += "; " + std::to_string(scope.checking_only.size()) + " used only for checking";
  if (!scope.unused.empty()) text += "; " + std::to_string(scope.unused.size()) + " not used";
  return text + '.';
}

// Explanations with a fixpoint, or found under a limit or the approximate filter, may be left open.
void describe_open(Block& section, std::span<const Explanation> explanations) {
  std::vector<std::string> open;
  for (std::size_t i = 0; i < explanations.size(); ++i) {
    if (!explanations[i].independent) open.push_back(std::to_string(i + 1));
  }
  if (open.empty()) return;
  const std::string which = open.size() == explanations.size() ? "all" : join(open, ", ");
  section.add({"Not proved independent of the others: " + which + '.'});
}

}  // namespace

void describe_kinds(Block& section, const char* lead, const Terms& axioms, bool list) {
  if (axioms.empty()) return;
  std::vector<std::string> kinds;
  for (const auto& [kind, count] : count_kinds(axioms))
    kinds.push_back(concat(std::to_string(count), " ", keyword(kind)));
  Block& part = section.add({lead + join(kinds, ", ") + '.'}, Block::Style::Details);
  if (list) part.add_each(axioms);
}

void describe_scope(Block& root, const Findings& findings) {
  const Answer& answer = findings.answer;
  const Scope& scope = answer.scope;
  const bool stopped_early = answer.status == Status::Limit && scope.forgetting == 0;
  if (stopped_early) return;
  const bool list = findings.asked.list_left_out;
  Block& section = root.add({}, Block::Style::Section);
  const bool forgets = rests_on_forgetting(findings);
  if (forgets && answer.explanations.size() > 1) describe_open(section, answer.explanations);
  Block& parts = section.add({summary(findings)});
  if (list || forgets) {
    describe_kinds(parts, "In part: ", scope.in_part, list);
    describe_kinds(parts, "Only for checking: ", scope.checking_only, list);
  }
  describe_kinds(parts, "Not used: ", scope.unused, list);
  if (scope.opaque_data) parts.add({"Data restrictions were read as classes without meaning."});
  if (scope.cut_short.empty()) return;
  constexpr std::array searches{"needless parts of the explanations", "classes that become unsatisfiable",
                                "single edits", "explanations whose property assertions close a cycle",
                                "long explanations through chains, inverses and functional properties"};
  std::vector<std::string> cut;
  for (const Cut one : scope.cut_short)
    cut.push_back(concat("for ", searches.at(static_cast<std::size_t>(one))));
  section.add({"Cut short after a fixed number of steps: the search " + join(cut, ", and ") + '.'});
}

void describe_fallback(Block& root, const Scope& scope) {
  if (!scope.fell_back()) return;
  constexpr std::array claims{"the ontology is consistent", "the observation does not follow already",
                              "the observation is consistent with the ontology",
                              "the explanations are consistent and independent",
                              "the edits keep the ontology consistent"};
  std::vector<std::string> open;
  for (const Assumption one : scope.assumed)
    open.push_back(concat("that ", claims.at(static_cast<std::size_t>(one))));
  root.add({"the reasoner gave up on proving " + join(open, ", and ") +
            ". Nothing in OWL 2 EL speaks against it, and this answer assumes it. See --patience."},
           Block::Style::Warning);
}

std::string stats_table(std::span<const Phase> phases) {
  std::size_t widest = 0;
  for (const Phase& phase : phases) widest = std::max(widest, phase.name.size());
  std::string table;
  for (const Phase& phase : phases) {
    std::array<char, 32> time{};
    std::snprintf(time.data(), time.size(), "%10.1f ms", phase.seconds * 1000);
    table += phase.name + std::string(widest - phase.name.size(), ' ') + time.data();
    for (const auto& [name, count] : phase.counts) table += "  " + name + '=' + std::to_string(count);
    table += '\n';
  }
  return table;
}

}  // namespace surmise
