#include "report/edits_report.hpp"

#include <nlohmann/json.hpp>

#include "report/answer_document.hpp"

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

void write_edits(Json& out, const Edits& edits, const Names& names) {
  out["definitions"] = json_array(edits.definitions, [&](const DefinitionCheck& check) {
    Json one = json_object();
    one["subject"] = json_term(check.subject, names);
    one["class"] = json_term(check.defined, names);
    one["inferred"] = json_terms(check.inferred, names);
    one["missing"] = json_terms(check.missing, names);
    return one;
  });
  out["edits"] = json_array(edits.list, [&](const Edit& edit) {
    Json one = json_object();
    one["axiom"] = json_term(edit.axiom, names);
    one["coherent"] = edit.coherent || !edit.emptied.empty() ? Json(edit.coherent) : Json();
    if (!edit.emptied.empty()) one["unsatisfiable_classes"] = json_terms(edit.emptied, names);
    return one;
  });
  if (edits.limit) out["edits_limit"] = word(*edits.limit);
}

}  // namespace surmise
