#include "cli/abduce/hitting_set_input.hpp"

#include "owl/manchester.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

using hitting_set::Algorithm;
using hitting_set::Allowed;

}  // namespace

void HittingSetInput::declare(Flags& flags) {
  flags.section("With --method hitting-set");
  flags.option("--allow", "KINDS", Flags::Setter([this](const std::string& kinds) { allow(kinds); }),
               "Some of class,negated-class,property,negated-property. Default: the first two.");
  flags.toggle("--no-loops", no_loops_, "No property assertion from an individual to itself.");
  flags.option("--individuals", "NAMES", individuals_,
               "Whom explanations may speak of, with commas. Default: all.");
  flags.option("--max-length", "N", options_.max_length,
               "At most so many assertions in each. Default: 0, for any.");
  flags.toggle("--semantically-minimal", options_.semantically_minimal,
               "Keep only those that entail no other.");
  flags.choice("--algorithm", algorithm_,
               {{"dual", Algorithm::Dual},
                {"mhs", Algorithm::Mhs},
                {"qxp", Algorithm::Qxp},
                {"mxp", Algorithm::Mxp},
                {"mhs-mxp", Algorithm::MhsMxp}},
               "qxp finds one explanation, mxp some, and the others all. Default: dual, the fastest.");
  flags.toggle("--split", options_.split,
               "With mhs, which it implies, or mhs-mxp: a tree for each observed axiom.");
}

void HittingSetInput::allow(const std::string& kinds) {
  Allowed& allowed = allowed_.emplace(Allowed{.classes = false, .negated_classes = false});
  for (const std::string& kind : split(kinds, ',')) {
    if (kind == "class") {
      allowed.classes = true;
    } else if (kind == "negated-class") {
      allowed.negated_classes = true;
    } else if (kind == "property") {
      allowed.properties = true;
    } else if (kind == "negated-property") {
      allowed.negated_properties = true;
    } else {
      throw UsageError(excerpt(kind) + " is none of class, negated-class, property and negated-property");
    }
  }
}

void HittingSetInput::check(Method method) const {
  for (const auto& [given, flag] : {std::pair(allowed_.has_value(), "--allow"),
                                    {no_loops_, "--no-loops"},
                                    {!individuals_.empty(), "--individuals"},
                                    {options_.max_length != 0, "--max-length"},
                                    {options_.semantically_minimal, "--semantically-minimal"},
                                    {algorithm_.has_value(), "--algorithm"},
                                    {options_.split, "--split"}}) {
    if (given && method != Method::HittingSet) throw UsageError(concat(flag, " needs --method hitting-set"));
  }
  if (options_.split && algorithm_ && algorithm_ != Algorithm::Mhs && algorithm_ != Algorithm::MhsMxp)
    throw UsageError("--split goes only with --algorithm mhs or mhs-mxp");
  if (options_.semantically_minimal && algorithm_ == Algorithm::Qxp)
    throw UsageError("--semantically-minimal compares explanations, and --algorithm qxp finds only one");
}

hitting_set::Options HittingSetInput::read(const Names& names) const {
  constexpr std::array kinds{Kind::NamedIndividual};
  hitting_set::Options options = options_;
  options.algorithm = algorithm_.value_or(options.split ? Algorithm::Mhs : Algorithm::Dual);
  options.allowed = allowed_.value_or(Allowed());
  options.allowed.loops = !no_loops_;
  for (const std::string& list : individuals_) {
    const bool is_one_name = !names.candidates(list, kinds).empty();  // a label may have a comma
    for (const std::string& name : is_one_name ? std::vector{list} : split(list, ','))
      options.individuals.push_back(names.resolve(name, kinds));
  }
  sort_unique(options.individuals);
  return options;
}

void print_as_found(Request& request, const Names& names, Session& session) {
  request.listed_already = true;
  request.hitting_sets.found = [&names, &session](const Terms& axioms) {
    std::vector<std::string> texts;
    for (const Axiom axiom : axioms) texts.push_back(render(axiom, names));
    std::sort(texts.begin(), texts.end());
    session.print(concat("- ", join(texts, "; "), "\n"));
  };
}

}  // namespace surmise::cli
