#include "api/commands/hitting_sets.hpp"

#include "logic/ranges.hpp"
#include "owl/text.hpp"

namespace surmise::api {
namespace {

using hitting_set::Algorithm;
using hitting_set::Allowed;

Words<Algorithm> algorithm_words() {
  return {{"dual", Algorithm::Dual},
          {"mhs", Algorithm::Mhs},
          {"qxp", Algorithm::Qxp},
          {"mxp", Algorithm::Mxp},
          {"mhs-mxp", Algorithm::MhsMxp}};
}

Algorithm algorithm_of(const AbduceRequest& request) {
  if (request.algorithm.empty()) return request.split ? Algorithm::Mhs : Algorithm::Dual;
  return chosen("--algorithm", request.algorithm, algorithm_words());
}

Allowed allowed_by(const AbduceRequest& request) {
  if (request.allow.empty()) return {.loops = !request.no_loops};
  const Texts kinds = split(request.allow, ',');
  for (const std::string& kind : kinds) {
    if (!is_one_of(kind, {"class", "negated-class", "property", "negated-property"}))
      throw UsageError("--allow: " + excerpt(kind) +
                       " is none of class, negated-class, property and negated-property");
  }
  const auto has = [&](const char* kind) { return ranges::contains(kinds, std::string(kind)); };
  return {has("class"), has("negated-class"), has("property"), has("negated-property"), !request.no_loops};
}

}  // namespace

void declare_hitting_sets(Options& options, AbduceRequest& request) {
  options.section("With --method hitting-set");
  options.option("--allow", "KINDS", request.allow,
                 "Some of class,negated-class,property,negated-property. Default: the first two.");
  options.toggle("--no-loops", request.no_loops, "No property assertion from an individual to itself.");
  options.option("--individuals", "NAMES", request.individuals,
                 "Whom explanations may speak of, with commas. Default: all.");
  options.option("--max-length", "N", request.max_length,
                 "At most so many assertions in each. Default: 0, for any.");
  options.toggle("--semantically-minimal", request.semantically_minimal,
                 "Keep only those that entail no other.");
  options.choice("--algorithm", request.algorithm, algorithm_words(),
                 "qxp finds one explanation, mxp some, and the others all. Default: dual, the fastest.");
  options.toggle("--split", request.split,
                 "With mhs, which it implies, or mhs-mxp: a tree for each observed axiom.");
}

void validate_hitting_sets(const AbduceRequest& request, Method method) {
  allowed_by(request);
  for (const auto& [given, flag] : {std::pair(!request.allow.empty(), "--allow"),
                                    {request.no_loops, "--no-loops"},
                                    {!request.individuals.empty(), "--individuals"},
                                    {request.max_length != 0, "--max-length"},
                                    {request.semantically_minimal, "--semantically-minimal"},
                                    {!request.algorithm.empty(), "--algorithm"},
                                    {request.split, "--split"}}) {
    if (given && method != Method::HittingSet) throw UsageError(concat(flag, " needs --method hitting-set"));
  }
  const Algorithm algorithm = algorithm_of(request);
  if (request.split && algorithm != Algorithm::Mhs && algorithm != Algorithm::MhsMxp)
    throw UsageError("--split goes only with --algorithm mhs or mhs-mxp");
  if (request.semantically_minimal && algorithm == Algorithm::Qxp)
    throw UsageError("--semantically-minimal compares explanations, and --algorithm qxp finds only one");
}

hitting_set::Options read_hitting_sets(const AbduceRequest& request, const Names& names) {
  constexpr std::array kinds{Kind::NamedIndividual};
  hitting_set::Options options{.algorithm = algorithm_of(request),
                               .allowed = allowed_by(request),
                               .max_length = request.max_length,
                               .split = request.split,
                               .semantically_minimal = request.semantically_minimal};
  for (const std::string& list : request.individuals) {
    const bool is_one_name = !names.candidates(list, kinds).empty();  // a label may have a comma
    for (const std::string& name : is_one_name ? std::vector{list} : split(list, ','))
      options.individuals.push_back(names.resolve(name, kinds));
  }
  sort_unique(options.individuals);
  return options;
}

}  // namespace surmise::api
