#include "report/info_report.hpp"

#include <map>
#include <nlohmann/json.hpp>

#include "owl/text.hpp"

namespace surmise {
namespace {

constexpr std::array use_meanings{"whole, in ALC", "whole, after rewriting", "in part",
                                  "at most to check explanations"};
constexpr std::array entity_keys{"classes", "object_properties", "data_properties", "individuals"};
constexpr std::array entity_headings{"Classes", "Object properties", "Data properties", "Individuals"};

std::map<Kind, std::size_t> count_by_kind(const Terms& axioms) {
  std::map<Kind, std::size_t> counts;
  for (const Axiom axiom : axioms) ++counts[axiom.kind()];
  return counts;
}

std::string row(std::string_view heading, std::string_view value) {
  return concat(heading, std::string(20 - heading.size(), ' '), value, "\n");
}

std::string counted_row(std::size_t indent, std::size_t count, std::string_view what) {
  const std::string digits = std::to_string(count);
  return concat(std::string(indent - std::min(indent, digits.size()), ' '), digits, "  ", what, "\n");
}

}  // namespace

std::string info_text(const InfoReport& report) {
  if (report.list) return join(*report.list, "\n") + (report.list->empty() ? "" : "\n");
  const Ontology& ontology = report.ontology;
  std::string text = row("Ontology", ontology.iri.empty() ? "(no IRI)" : ontology.iri);
  if (!ontology.version_iri.empty()) text += row("Version", ontology.version_iri);
  text += row("Syntax", syntax_name(ontology.syntax));
  for (const auto& [iri, path] : ontology.imports)
    text += row("Imports", concat(iri, " (", path.empty() ? "missing" : printable(path), ")"));
  text += row("Expressivity", report.expressivity);
  for (std::size_t kind = 0; kind < report.entities.size(); ++kind)
    text += row(entity_headings[kind], std::to_string(report.entities[kind]));
  text += row("Logical axioms", std::to_string(ontology.axioms.size()));
  text += row("Not understood", std::to_string(ontology.not_understood.size()));
  if (!ontology.axioms.empty()) text += "\nAbduction uses\n";
  for (std::size_t use = 0; use < report.by_use.size(); ++use) {
    if (report.by_use[use].empty()) continue;
    text += counted_row(8, report.by_use[use].size(),
                        concat(use_meanings[use], " (--list ", use_words[use], ")"));
    for (const auto& [kind, count] : count_by_kind(report.by_use[use]))
      text += counted_row(16, count, keyword(kind));
  }
  return text;
}

void write_info(Json& out, const InfoReport& report) {
  const Ontology& ontology = report.ontology;
  out["iri"] = ontology.iri;
  out["version_iri"] = ontology.version_iri;
  out["syntax"] = syntax_name(ontology.syntax);
  out["imports"] = json_array(ontology.imports, [](const Import& import) {
    Json one = json_object();
    one["iri"] = import.iri;
    one["path"] = import.path.empty() ? Json() : Json(import.path);
    return one;
  });
  out["expressivity"] = report.expressivity;
  for (std::size_t kind = 0; kind < report.entities.size(); ++kind)
    out[entity_keys[kind]] = report.entities[kind];
  out["logical_axioms"] = ontology.axioms.size();
  out["not_understood"] = ontology.not_understood.size();
  Json& uses = out["use"] = json_object();
  for (std::size_t use = 0; use < report.by_use.size(); ++use) {
    Json& kinds = uses[std::string(use_words[use])] = json_object();
    for (const auto& [kind, count] : count_by_kind(report.by_use[use]))
      kinds[std::string(keyword(kind))] = count;
  }
  if (report.list) out["list"] = *report.list;
}

}  // namespace surmise
