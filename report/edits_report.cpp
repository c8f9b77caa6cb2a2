#include "report/edits_report.hpp"

#include "report/answer_document.hpp"
#include "report/json_terms.hpp"

namespace surmise {
namespace {

using Style = Block::Style;

void describe_definitions(Block& root, const std::vector<DefinitionCheck>& checks) {
  if (checks.empty()) return;
  Block& section = root.add({}, Style::Section);
  const DefinitionCheck* last = nullptr;
  for (const DefinitionCheck& check : checks) {
    const bool again = last != nullptr && last->defined == check.defined && last->subject == check.subject;
    Block& block = section.add({"How ", check.subject, again ? " meets another" : " meets the",
                                " definition of ", check.defined, ":"});
    for (const Concept part : check.inferred) block.add({"inferred: ", part});
    for (const Concept part : check.missing) block.add({"missing: ", part});
    last = &check;
  }
}

std::string heading(const Edits& edits) {
  if (edits.list.empty()) {
    return edits.limit || edits.cut_short
               ? "No single edit was found within the limits."
               : "No single edit was found, other than stating the observation itself.";
  }
  const bool one = edits.list.size() == 1;
  return counted(edits.list.size(), "single edit") + (edits.limit ? " so far" : "") +
         (one ? ". It" : ", likeliest first. Each") + " is enough" +
         (edits.unchecked ? "." : ", and keeps the ontology consistent.");
}

}  // namespace

void describe_edits(Block& root, const Edits& edits) {
  describe_definitions(root, edits.definitions);
  Block& section = root.add({heading(edits)}, Style::Section);
  std::size_t number = 0;
  for (const Edit& edit : edits.list) {
    describe_explanation(section.add({'e' + std::to_string(++number) + '.'}, Style::Item),
                         {.axioms = {edit.axiom}, .emptied = edit.emptied});
  }
}

void write_edits(JsonWriter& json, const Edits& edits, const Names& names) {
  json.key("definitions").array(edits.definitions, [&](const DefinitionCheck& check) {
    json.object([&] {
      write_term(json.key("subject"), check.subject, names);
      write_term(json.key("class"), check.defined, names);
      write_terms(json.key("inferred"), check.inferred, names);
      write_terms(json.key("missing"), check.missing, names);
    });
  });
  json.key("edits").array(edits.list, [&](const Edit& edit) {
    json.object([&] {
      write_term(json.key("axiom"), edit.axiom, names);
      const bool decided = edit.coherent || !edit.emptied.empty();
      json.field("coherent", decided ? std::optional(edit.coherent) : std::nullopt);
      if (!edit.emptied.empty()) write_terms(json.key("unsatisfiable_classes"), edit.emptied, names);
    });
  });
  if (edits.limit) json.field("edits_limit", word(*edits.limit));
}

}  // namespace surmise
