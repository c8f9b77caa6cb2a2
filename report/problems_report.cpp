#include "report/problems_report.hpp"

#include <nlohmann/json.hpp>

#include "logic/ranges.hpp"
#include "owl/manchester.hpp"
#include "owl/text.hpp"

namespace surmise {
namespace {

std::string problem_text(const Problem& problem, const Names& names) {
  std::string text;
  for (const Axiom axiom : problem.observation) {
    const bool removed = ranges::binary_search(problem.removed, axiom);
    text += concat("  observe ", render(axiom, names), removed ? "  (taken out of the ontology)\n" : "\n");
  }
  std::vector<std::string> forgotten;
  forgotten.reserve(problem.forgotten.size());
  for (const Term name : problem.forgotten) forgotten.push_back(names.display(name));
  ranges::sort(forgotten);
  return concat(text, "  forget ", join(forgotten, ", "), "\n");
}

}  // namespace

std::string problems_text(const ProblemsReport& report, const Names& names) {
  const auto& [axioms, background, problems] = report;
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

void write_problems(Json& out, const ProblemsReport& report, const Names& names) {
  const Background& background = report.background;
  out["axioms"] = report.axioms;
  Json& sizes = out["background"] = json_object();
  sizes["tbox"] = background.tbox.size();
  sizes["abox"] = background.axioms.size() - background.tbox.size();
  sizes["classes"] = background.classes.size();
  sizes["properties"] = background.properties.size();
  sizes["individuals"] = background.individuals.size();
  out["problems"] = json_array(report.problems, [&](const Problem& problem) {
    Json one = json_object();
    one["observation"] = json_terms(problem.observation, names);
    one["removed"] = json_terms(problem.removed, names);
    one["forgotten"] = json_iris(problem.forgotten);
    one["open"] = problem.open;
    return one;
  });
}

}  // namespace surmise
