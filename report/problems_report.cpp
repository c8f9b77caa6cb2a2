#include "report/problems_report.hpp"

#include <algorithm>

#include "owl/manchester.hpp"
#include "owl/text.hpp"
#include "report/json_terms.hpp"

namespace surmise {
namespace {

std::string problem_text(const Problem& problem, const Names& names) {
  std::string text;
  for (const Axiom axiom : problem.observation) {
    const bool removed = std::binary_search(problem.removed.begin(), problem.removed.end(), axiom);
    text += concat("  observe ", render(axiom, names), removed ? "  (taken out of the ontology)\n" : "\n");
  }
  std::vector<std::string> forgotten;
  forgotten.reserve(problem.forgotten.size());
  for (const Term name : problem.forgotten) forgotten.push_back(names.display(name));
  std::sort(forgotten.begin(), forgotten.end());
  return concat(text, "  forget ", join(forgotten, ", "), "\n");
}

}  // namespace

std::string problems_text(const Background& background, std::span<const Problem> problems,
                          const Names& names) {
  std::string text =
      concat("The ALC part has ", count_of(background.tbox.size(), "class axiom", "class axioms"), " and ",
             count_of(background.axioms.size() - background.tbox.size(), "assertion", "assertions"), ".\n");
  for (std::size_t i = 0; i < problems.size(); ++i) {
    text += concat("\nProblem ", std::to_string(i + 1),
                   problems[i].open ? "\n" : " (may be entailed or contradictory)\n",
                   problem_text(problems[i], names));
  }
  return text;
}

void write_problems(JsonWriter& json, const Background& background, std::span<const Problem> problems,
                    const Names& names) {
  json.key("background").object([&] {
    json.field("tbox", background.tbox.size());
    json.field("abox", background.axioms.size() - background.tbox.size());
    json.field("classes", background.classes.size());
    json.field("properties", background.properties.size());
    json.field("individuals", background.individuals.size());
  });
  json.key("problems").array(problems, [&](const Problem& problem) {
    json.object([&] {
      write_terms(json.key("observation"), problem.observation, names);
      write_terms(json.key("removed"), problem.removed, names);
      json.key("forgotten").array(problem.forgotten, [&](Term name) { json.value(name.text()); });
      json.field("open", problem.open);
    });
  });
}

}  // namespace surmise
