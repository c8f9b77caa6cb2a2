#include "api/commands.hpp"
#include "logic/ranges.hpp"
#include "normalise/fragment.hpp"
#include "owl/expressivity.hpp"
#include "owl/manchester.hpp"
#include "owl/vocabulary.hpp"

namespace surmise::api {
namespace {

Texts lists() {
  return {use_words.begin(), use_words.end()};
}

}  // namespace

void declare(Options& options, InfoRequest& request) {
  options.choice("--list", request.list, lists(),
                 "List the axioms that abduction uses in this way, or what was not understood.");
}

InfoReport info(Call& call, const InfoRequest& request) {
  constexpr std::array kinds{Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual};
  const Ontology& ontology = call.ontology();
  InfoReport report{ontology, expressivity(ontology.axioms)};
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    report.entities[i] = ranges::count_if(
        ontology.entities, [&](Term entity) { return entity.is(kinds[i]) && !is_built_in(entity.text()); });
  }
  for (const Axiom axiom : ontology.axioms)
    report.by_use[static_cast<std::size_t>(use_with_paths(axiom))].push_back(axiom);
  if (request.list.empty()) return report;

  const std::size_t use = Options::place_among(lists(), request.list, "--list");
  Texts& lines = report.list.emplace();
  if (use == report.by_use.size()) {
    lines = ontology.not_understood;
  } else {
    for (const Axiom axiom : report.by_use[use]) lines.push_back(render(axiom, call.names));
    ranges::sort(lines);
  }
  return report;
}

}  // namespace surmise::api
