// surmise info
#include <algorithm>
#include <map>

#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "normalise/fragment.hpp"
#include "owl/expressivity.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"

namespace surmise::cli {
namespace {

// In the order of Use.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> uses{{
    {"alc", "whole, in ALC"},
    {"rewritten", "whole, after rewriting"},
    {"in-part", "in part"},
    {"none", "at most to check explanations"},
}};

struct EntityKind {
  Kind kind;
  std::string_view key;
  std::string_view heading;
};
constexpr std::array<EntityKind, 4> entity_kinds{{
    {Kind::Class, "classes", "Classes"},
    {Kind::ObjectProperty, "object_properties", "Object properties"},
    {Kind::DataProperty, "data_properties", "Data properties"},
    {Kind::NamedIndividual, "individuals", "Individuals"},
}};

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

class Info : public Command {
  void declare(Flags& flags) override {
    input_.declare(flags);
    flags.choose(
        "--list", {"alc", "rewritten", "in-part", "none", "not-understood"},
        [this](std::size_t index) { list_ = index; },
        "List the axioms that abduction uses in this way, or what was not understood.");
  }

  Exit run(Session& session) override {
    input_.load(session);
    for (const Axiom axiom : ontology().axioms)
      by_use_[static_cast<std::size_t>(use_of(axiom))].push_back(axiom);
    if (session.json()) {
      session.print_json("read", [&](JsonWriter& json) { write_fields(json); });
    } else if (list_) {
      const std::vector<std::string> lines = listed();
      session.print(join(lines, "\n") + (lines.empty() ? "" : "\n"));
    } else {
      session.print(summary());
    }
    return Exit::Answered;
  }

  const Ontology& ontology() { return input_.ontology(); }

  std::size_t entity_count(Kind kind) {
    const auto counts = [&](Term entity) { return entity.is(kind) && !is_built_in(entity.text()); };
    return static_cast<std::size_t>(
        std::count_if(ontology().entities.begin(), ontology().entities.end(), counts));
  }

  std::vector<std::string> listed() {
    if (*list_ == uses.size()) return ontology().not_understood;
    std::vector<std::string> lines;
    for (const Axiom axiom : by_use_[*list_]) lines.push_back(render(axiom, input_.names()));
    std::sort(lines.begin(), lines.end());
    return lines;
  }

  std::string summary() {
    std::string text = row("Ontology", ontology().iri.empty() ? "(no IRI)" : ontology().iri);
    if (!ontology().version_iri.empty()) text += row("Version", ontology().version_iri);
    text += row("Syntax", syntax_name(ontology().syntax));
    for (const auto& [iri, path] : ontology().imports) {
      text += row("Imports", concat(iri, " (", path.empty() ? "missing" : printable(path), ")"));
    }
    text += row("Expressivity", expressivity(ontology().axioms));
    for (const auto& [kind, key, heading] : entity_kinds)
      text += row(heading, std::to_string(entity_count(kind)));
    text += row("Logical axioms", std::to_string(ontology().axioms.size()));
    text += row("Not understood", std::to_string(ontology().not_understood.size()));
    if (!ontology().axioms.empty()) text += "\nAbduction uses\n";
    for (std::size_t use = 0; use < uses.size(); ++use) {
      if (by_use_[use].empty()) continue;
      text +=
          counted_row(8, by_use_[use].size(), concat(uses[use].second, " (--list ", uses[use].first, ")"));
      for (const auto& [kind, count] : count_by_kind(by_use_[use]))
        text += counted_row(16, count, keyword(kind));
    }
    return text;
  }

  void write_fields(JsonWriter& json) {
    json.field("iri", ontology().iri);
    json.field("version_iri", ontology().version_iri);
    json.field("syntax", syntax_name(ontology().syntax));
    json.key("imports").array(ontology().imports, [&](const Import& import) {
      json.object([&] {
        json.field("iri", import.iri);
        json.field("path", import.path.empty() ? std::nullopt : std::optional(import.path));
      });
    });
    json.field("expressivity", expressivity(ontology().axioms));
    for (const auto& [kind, key, heading] : entity_kinds) json.field(key, entity_count(kind));
    json.field("logical_axioms", ontology().axioms.size());
    json.field("not_understood", ontology().not_understood.size());
    json.key("use").object([&] {
      for (std::size_t use = 0; use < uses.size(); ++use) {
        json.key(uses[use].first).object([&] {
          for (const auto& [kind, count] : count_by_kind(by_use_[use])) json.field(keyword(kind), count);
        });
      }
    });
    if (list_) json.key("list").array(listed());
  }

  OntologyInput input_;
  std::optional<std::size_t> list_;  // an index into `uses`, or one past them for what was not understood
  std::array<Terms, uses.size()> by_use_;
};

const Registration<Info> registration(
    {.name = "info",
     .summary = "Show an ontology's size, logic and imports, and what abduction can use.",
     .example = "surmise info data/clinic.omn"});

}  // namespace
}  // namespace surmise::cli
