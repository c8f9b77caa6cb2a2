#include "report/answer_document.hpp"

#include "abduce/unfolding.hpp"
#include "logic/lists.hpp"
#include "report/edits_report.hpp"
#include "report/groups.hpp"
#include "report/parts.hpp"
#include "report/refinement_report.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

using Style = Block::Style;

void describe_question(Block& root, const Asked& asked) {
  const Question& question = asked.question;
  Block& section = root.add({}, Style::Section);
  if (question.observation.size() == 1) {
    section.add({"Observation: ", question.observation[0]});
  } else {
    section.add({"Observation:"}).add_each(question.observation);
  }
  const Line names = asked.named.empty() ? Line{"nothing"} : listed(by_iri(asked.named));
  if (asked.choice == Choice::Abducibles) {
    section.add(Line{"Explanations may use: "} + names);
  } else if (asked.choice == Choice::Forget) {
    section.add(Line{"Forgotten: "} + names);
  } else if (question.method != Method::HittingSet) {
    section.add(Line{"Forgotten by default: "} + names +
                Line{" (change this with --forget or --abducibles)"});
  }
}

void describe_argument(Block& parent, std::string lead, const Terms& steps, const Terms& assumed,
                       const Terms& concluded) {
  Block& argument = parent.add({std::move(lead)}, Style::Argument);
  argument.add_each(steps);
  argument.assumed = assumed;
  argument.concluded = concluded;
}

void describe_reason(Block& section, const Findings& findings) {
  const Grounds& reason = findings.reasons.status;
  const Terms& observation = findings.asked.question.observation;
  const Status status = findings.answer.status;
  if (!reason) {
    section.add({"The axioms behind this were not found within the limits."});
  } else if (reason->empty()) {
    section.add({"That is so in every ontology."});
  } else if (status == Status::Entailed) {
    describe_argument(section, "It follows from:", *reason, {}, observation);
  } else if (status == Status::Contradictory) {
    describe_argument(section, "It cannot hold together with:", *reason, observation, {});
  } else {
    describe_argument(section, "These axioms cannot all hold:", *reason, {}, {});
  }
}

void describe_why(Block& item, const Findings& findings, std::size_t index) {
  const Grounds& argument = findings.reasons.explanations[index];
  if (!argument) {
    item.add({"Why it works was not found within the limits."});
  } else if (argument->empty()) {
    item.add({"It needs no axiom of the ontology."});
  } else {
    const Terms& axioms = findings.answer.explanations[index].axioms;
    const std::string subject = has_fixpoint(axioms) ? "Its first unfoldings work" : "It works";
    describe_argument(item, subject + " because the ontology says:", *argument, axioms,
                      findings.asked.question.observation);
  }
}

Line others_of(const Group& group) {
  Line line{"Likewise with "};
  for (std::size_t i = 1; i < group.members.size(); ++i) {
    line.insert(line.end(),
                {i > 1 ? ", " : "", group.individuals[i], " (" + std::to_string(group.members[i] + 1) + ")"});
  }
  return line + Line{" in place of ", group.individuals[0], "."};
}

// Each item opens with its axioms.
void name_repeated_parts(Block& section, std::span<const Group> groups,
                         std::span<const Explanation> explanations) {
  Terms shown;
  for (const Group& group : groups) append(shown, explanations[group.members[0]].axioms);
  RepeatedParts parts(shown, groups.size() == explanations.size());
  const std::span<Block> items = std::span(section.children).last(groups.size());
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Terms& axioms = explanations[groups[i].members[0]].axioms;
    for (std::size_t line = 0; line < axioms.size(); ++line)
      items[i].children[line].line = {parts.shortened(axioms[line])};
  }
  if (parts.definitions().empty()) return;
  Block& list = section.add({"Here a name stands for a part that is repeated:"});
  for (const auto& [name, part] : parts.definitions()) list.add({name, " is ", part});
}

void describe_explanations(Block& section, const Findings& findings) {
  const std::vector<Explanation>& explanations = findings.answer.explanations;
  const bool with_arguments = !findings.reasons.explanations.empty();
  std::vector<Group> groups;
  if (with_arguments) {
    for (std::size_t i = 0; i < explanations.size(); ++i) groups.push_back({{i}, {}});
  } else {
    groups = group_by_individual(explanations);
  }
  for (const Group& group : groups) {
    const std::size_t index = group.members[0];
    Block& item = section.add({std::to_string(index + 1) + '.'}, Style::Item);
    describe_explanation(item, explanations[index]);
    if (group.members.size() > 1) item.add(others_of(group));
    if (with_arguments) describe_why(item, findings, index);
    describe_refinement(item, findings.refinement, index);
  }
  name_repeated_parts(section, groups, explanations);
  if (findings.refinement.limit) section.add({"a limit cut the refinement short."}, Style::Warning);
}

void describe_factors(Block& root, std::span<const Factor> factors) {
  Block& section = root.add({"In short, " + combinations(factors) +
                             " combinations: one choice from each of " + counted(factors.size(), "factor")},
                            Style::Section);
  for (const Factor& factor : factors.first(std::min(factors.size(), tuning::factors_shown))) {
    const std::span<const Terms> alternatives = factor.alternatives;
    Block& choice = section.add({alternatives.size() == 1 ? "Always:" : "One of:"});
    for (const Terms& axioms :
         alternatives.first(std::min(alternatives.size(), tuning::alternatives_shown))) {
      choice.add(in_a_row(axioms));
    }
    if (alternatives.size() > tuning::alternatives_shown) {
      choice.add({"and " + std::to_string(alternatives.size() - tuning::alternatives_shown) + " more"});
    }
  }
  if (factors.size() > tuning::factors_shown) {
    section.add({"And " + counted(factors.size() - tuning::factors_shown, "more factor") +
                 "; --format json has all."});
  }
}

std::string found_so_far(const Answer& answer) {
  if (answer.explanations.empty()) return "No explanation was found by then.";
  return counted(answer.explanations.size(), "explanation") + " so far; more may exist.";
}

std::string stopped_by(Limit limit) {
  switch (limit) {
    case Limit::Time: return "Stopped at the time limit (--timeout). ";
    case Limit::Memory: return "Stopped at the memory limit (--max-memory). ";
    case Limit::Cancelled: return "Interrupted. ";
    case Limit::Size: break;
  }
  return "Stopped, because the whole answer is too large to write out. ";
}

std::string verdict(const Answer& answer) {
  const std::size_t count = answer.explanations.size();
  switch (answer.status) {
    case Status::Inconsistent: return "The ontology is inconsistent, so everything follows from it.";
    case Status::Entailed: return "The ontology entails the observation already.";
    case Status::Contradictory: return "The observation contradicts the ontology, so nothing can explain it.";
    case Status::Unexplained:
      if (answer.unwanted_dropped == 0 && answer.scope.cut_short.contains(Cut::Cycles))
        return "No explanation was found. One whose property assertions close a cycle may exist.";
      return answer.unwanted_dropped > 0 ? "Every explanation entails an unwanted axiom."
                                         : "Nothing over the kept names explains the observation.";
    case Status::Limit: return stopped_by(answer.limit.value_or(Limit::Time)) + found_so_far(answer);
    case Status::Incomplete:
      return (answer.complete_up_to ? "The search stopped short. "
                                    : "This method cannot finish the problem. ") +
             found_so_far(answer);
    case Status::Explained: break;
  }
  if (count == 0) return "No explanation is left.";
  const std::string first = answer.truncated ? "The first " : "";
  return first + counted(count, "explanation") + ". Adding " + (count == 1 ? "it" : "any one of them") +
         " makes the observation follow.";
}

std::string completeness(std::size_t size) {
  if (size == 0) return "The limit came before the search was complete for any size.";
  return "The search is complete up to size " + std::to_string(size) + ": for EL axioms with up to " +
         counted(size, "name") +
         ", about the subject or what the ontology links it to. --format json has all that it found, as "
         "factors.";
}

void describe_advice(Block& root, const Answer& answer) {
  Block section{Style::Section};
  if (answer.complete && !answer.explanations.empty()) section.add({"The list is complete."});
  if (answer.complete_up_to > 0U)
    section.add(
        {"The list is complete up to a length of " + counted(*answer.complete_up_to, "assertion") + '.'});
  if (answer.complete_up_to_size) section.add({completeness(*answer.complete_up_to_size)});
  if (answer.truncated) section.add({"There are more: --max-explanations sets how many are listed."});
  if (answer.unwanted_dropped > 0) {
    section.add({"Dropped for entailing an unwanted axiom: " +
                 counted(answer.unwanted_dropped, "explanation") + '.'});
  }
  if (!answer.worth_keeping.empty() && answer.unwanted_dropped == 0)
    section.add(Line{"Try keeping: "} + listed(answer.worth_keeping));
  if (!answer.costliest.empty()) {
    section.add(Line{"These forgotten names cost the most, so try keeping them: "} +
                listed(answer.costliest));
  }
  if (!answer.not_eliminated.empty()) {
    section.add(Line{"Could not forget: "} + listed(answer.not_eliminated) +
                Line{". Keep them, or use --method support."});
  }
  if (!answer.emptied_by_observation.empty()) {
    section.add(Line{"the observation itself makes "} + listed(by_iri(answer.emptied_by_observation)) +
                    Line{" unsatisfiable."},
                Style::Warning);
  }
  if (!section.children.empty()) root.children.push_back(std::move(section));
}

}  // namespace

Block describe(const Findings& findings) {
  const Answer& answer = findings.answer;
  Block root{Style::Section};
  describe_fallback(root, answer.scope);
  if (!findings.asked.listed_already) describe_question(root, findings.asked);
  Block& section = root.add({verdict(answer)}, Style::Section);
  if (has_reason(answer.status)) describe_reason(section, findings);
  if (!findings.asked.listed_already) describe_explanations(section, findings);
  if (answer.truncated && answer.factors.size() > 1) describe_factors(root, answer.factors);
  describe_advice(root, answer);
  if (findings.edits) describe_edits(root, *findings.edits);
  describe_scope(root, findings);
  return root;
}

}  // namespace surmise
