#include "report/view_report.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "filter/ranking.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"
#include "owl/vocabulary.hpp"
#include "report/findings.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

Terms new_axioms(const ViewReport& report) {
  Terms fresh;
  const Terms& unchanged = report.view.unchanged;
  std::set_difference(report.axioms.begin(), report.axioms.end(), unchanged.begin(), unchanged.end(),
                      std::back_inserter(fresh));
  return fresh;
}

Terms alphabetical(Terms terms) {
  sort_alphabetically(terms);
  return terms;
}

std::string unfolding_caveat(unsigned depth) {
  return "Fixpoints are unfolded to depth " + std::to_string(depth) +
         ", so consequences about longer chains of properties may be missing.";
}

Axiom annotation(std::string_view property, std::string_view subject, const std::string& text) {
  return Term::make(Kind::AnnotationAssertion,
                    {Term::atom(Kind::AnnotationProperty, std::string(ns::rdfs) + std::string(property)),
                     Term::atom(Kind::Iri, subject), literal(text)});
}

}  // namespace

std::string_view word(ViewStatus status) {
  switch (status) {
    case ViewStatus::Forgotten: return "forgotten";
    case ViewStatus::Incomplete: return "incomplete";
    case ViewStatus::Inconsistent: return "inconsistent";
    case ViewStatus::Limit: break;
  }
  return "limit";
}

std::string view_summary(const ViewReport& report) {
  const View& view = report.view;
  std::string text = "Forgot " + counted(report.forgotten.size(), "name") + ": " +
                     counted(view.unchanged.size(), "axiom") + " unchanged, " +
                     std::to_string(view.replaced) + " replaced by " +
                     std::to_string(report.axioms.size() - view.unchanged.size());
  if (!report.helpers.empty()) text += ", with " + counted(report.helpers.size(), "helper");
  return text + '.';
}

std::vector<Line> view_caveats(const ViewReport& report) {
  const View& view = report.view;
  std::vector<Line> lines;
  if (view.consistency_undecided)
    lines.push_back({"The reasoner gave up on proving that the ontology is consistent."});
  if (!view.not_eliminated.empty()) {
    lines.push_back(Line{"The method could not eliminate "} + listed(view.not_eliminated) +
                    Line{". The view is sound, but may lack consequences; the default method keeps them."});
  }
  if (!view.unused.empty()) {
    lines.push_back({"Dropped " + counted(view.unused.size(), "axiom") +
                     " that forgetting cannot use, so consequences may be missing (--left-out)."});
  }
  if (!view.in_part.empty()) {
    lines.push_back({"Consequences of " + counted(view.in_part.size(), "axiom") +
                     " outside ALC may be missing (--left-out)."});
  }
  if (!view.without_witnesses.empty()) {
    const std::string reason =
        view.status == ViewStatus::Incomplete ? "An exact view would be too large. " : "";
    lines.push_back(Line{reason + "The view keeps the inclusions and assertions that follow through "} +
                    listed(view.without_witnesses) + Line{", but not which classes must have elements."});
  }
  if (view.has_witnesses &&
      report.axioms.size() > view.unchanged.size() + 2 * view.replaced + tuning::axioms_worth_a_remark)
    lines.push_back({"The view has far more axioms than the ontology; --no-witnesses may give fewer."});
  if (report.depth) lines.push_back({unfolding_caveat(*report.depth)});
  return lines;
}

Block view_document(const ViewReport& report, bool list_left_out) {
  Block root{Block::Style::Section};
  root.add({view_summary(report)}).add_each(alphabetical(new_axioms(report)));
  if (!report.helpers.empty())
    root.add({"Each helper stands for a repeated or recursive part, and is not in the original."});
  for (const Line& caveat : view_caveats(report)) root.add(caveat, Block::Style::Warning);
  if (list_left_out && !report.view.unused.empty()) root.add({"Dropped:"}).add_each(report.view.unused);
  if (list_left_out && !report.view.in_part.empty())
    root.add({"Consequences may be missing of:"}).add_each(report.view.in_part);
  return root;
}

void write_view(Json& out, const ViewReport& report, const Names& names) {
  const View& view = report.view;
  out["forgotten"] = json_iris(alphabetical(report.forgotten));
  if (view.limit) {
    out["limit"] = word(*view.limit);
    out["costliest"] = json_iris(view.costliest);
  }
  out["exact"] = report.is_exact();
  out["helpers"] = json_iris(report.helpers);
  out["axioms"] = json_terms(listed_axioms(report), names);
  out["unchanged"] = view.unchanged.size();
  out["replaced"] = view.replaced;
  out["consistency_undecided"] = view.consistency_undecided;
  out["unfolded"] = json_or_null(report.depth);
  out["not_eliminated"] = json_iris(view.not_eliminated);
  out["without_witnesses"] = json_iris(view.without_witnesses);
  out["in_part"] = json_terms(view.in_part, names);
  out["unused"] = json_terms(view.unused, names);
}

Terms listed_axioms(const ViewReport& report) {
  return joined(alphabetical(report.view.unchanged), alphabetical(new_axioms(report)));
}

Ontology view_ontology(const ViewReport& report, const Ontology& source) {
  Ontology result = source;
  result.version_iri.clear();
  result.axioms = report.axioms;
  const TermSet forgotten(report.forgotten.begin(), report.forgotten.end());
  std::erase_if(result.entities, [&](Term entity) { return forgotten.contains(entity); });
  // An IRI that also names an individual keeps its annotations.
  TermSet gone;
  for (const Term name : report.forgotten) gone.insert(Term::find(Kind::Iri, name.text()));
  for (const Term entity : result.entities) gone.erase(Term::find(Kind::Iri, entity.text()));
  std::erase_if(result.annotations, [&](Axiom axiom) {
    return ranges::any_of(axiom.operands(), [&](Term operand) { return gone.contains(operand); });
  });
  for (const Concept helper : report.helpers) {
    result.annotations.push_back(
        annotation("comment", helper.text(),
                   "Stands for a repeated or recursive part of the view, and is not in the original."));
  }
  if (!report.is_exact() && !result.iri.empty()) {
    const std::string caveat = report.depth
                                   ? unfolding_caveat(*report.depth)
                                   : "This view may lack some consequences of the original over its names.";
    result.annotations.push_back(annotation("comment", result.iri, caveat));
  }
  return result;
}

}  // namespace surmise
