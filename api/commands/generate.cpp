#include "api/commands.hpp"
#include "owl/text.hpp"
#include "owl/write.hpp"

namespace surmise::api {
namespace {

Words<Observed> observed_words() {
  return {{"mixed", Observed::Mixed},
          {"abox", Observed::ABox},
          {"tbox", Observed::TBox},
          {"class-assertion", Observed::ClassAssertion},
          {"assertions", Observed::Assertions}};
}

// "3" or "1-10".
Range read_range(std::string_view flag, std::string_view text, std::size_t highest) {
  const auto number = [](std::string_view digits) { return read_number<std::size_t>(digits).value_or(0); };
  const std::size_t dash = text.find('-');
  const Range range{number(text.substr(0, dash)),
                    number(dash == std::string_view::npos ? text : text.substr(dash + 1))};
  if (range.least == 0 || range.least > range.most || range.most > highest) {
    throw UsageError(concat(flag, ": expected a number from 1 to ", std::to_string(highest),
                            " or a range such as 1-10, found ", excerpt(text)));
  }
  return range;
}

Recipe recipe_of(const GenerateRequest& request) {
  constexpr std::size_t largest_range = 1'000'000;
  std::string_view forgotten = request.forget;
  const bool in_percent = forgotten.ends_with('%');
  if (in_percent) forgotten.remove_suffix(1);
  return {chosen("--observe", request.observe, observed_words()),
          read_range("--axioms", request.axioms, largest_range),
          read_range("--forget", forgotten, in_percent ? 100 : largest_range), in_percent, request.seed};
}

}  // namespace

void declare(Options& options, GenerateRequest& request) {
  options.section("The problems");
  options.choice("--observe", request.observe, observed_words(), "The kind of observation. Default: mixed.");
  options.option("--axioms", "RANGE", request.axioms, "How many axioms to observe. Default: 1-10.");
  options.option("--forget", "RANGE", request.forget,
                 "How many names to forget, or what share of them. Default: 1-30%.");
  options.option("--count", "N", request.count, "How many problems. Default: 1.");
  options.option("--seed", "N", request.seed, "The same seed gives the same problems. Default: 1.");
}

void validate(const GenerateRequest& request) {
  recipe_of(request);
}

ProblemsReport generate(Call& call, const GenerateRequest& request) {
  const Recipe recipe = recipe_of(request);
  call.host.input_is_read();
  ProblemsReport report{call.ontology().axioms.size(), Background(call.ontology().axioms)};
  if (request.count == 0) return report;
  const Generator generator(report.background, recipe, call.budget);
  while (report.problems.size() < request.count) {
    call.host.progress("generating", report.problems.size(), request.count);
    report.problems.push_back(generator.problem(report.problems.size(), call.budget));
    call.names.add(report.problems.back().observation);
  }
  return report;
}

std::string background_text(const Call& call, const ProblemsReport& report) {
  return call.written(with_axioms(call.ontology(), report.background.axioms), Syntax::Functional);
}

}  // namespace surmise::api
