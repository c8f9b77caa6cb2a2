// surmise generate
#include <sstream>

#include "cli/command.hpp"
#include "cli/ontology_input.hpp"
#include "owl/text.hpp"
#include "owl/write.hpp"
#include "report/problems_report.hpp"

namespace surmise::cli {
namespace {

// "3" or "1-10".
Range read_range(std::string_view text, std::size_t highest) {
  const auto number = [](std::string_view digits) { return read_number<std::size_t>(digits).value_or(0); };
  const std::size_t dash = text.find('-');
  const Range range{number(text.substr(0, dash)),
                    number(dash == std::string_view::npos ? text : text.substr(dash + 1))};
  if (range.least == 0 || range.least > range.most || range.most > highest) {
    throw UsageError(concat("expected a number from 1 to ", std::to_string(highest),
                            " or a range such as 1-10, found ", excerpt(text)));
  }
  return range;
}

class Generate : public Command {
 public:
  void declare(Flags& flags) override {
    constexpr std::size_t highest = 1'000'000;
    input_.declare(flags);
    flags.section("The problems");
    flags.choice("--observe", recipe_.observed,
                 {{"mixed", Observed::Mixed},
                  {"abox", Observed::ABox},
                  {"tbox", Observed::TBox},
                  {"class-assertion", Observed::ClassAssertion},
                  {"assertions", Observed::Assertions}},
                 "The kind of observation. Default: mixed.");
    flags.option(
        "--axioms", "RANGE", [this](const std::string& text) { recipe_.axioms = read_range(text, highest); },
        "How many axioms to observe. Default: 1-10.");
    flags.option(
        "--forget", "RANGE",
        [this](std::string_view text) {
          recipe_.forgotten_in_percent = text.ends_with('%');
          recipe_.forgotten = recipe_.forgotten_in_percent ? read_range(text.substr(0, text.size() - 1), 100)
                                                           : read_range(text, highest);
        },
        "How many names to forget, or what share of them. Default: 1-30%.");
    flags.option("--count", "N", count_, "How many problems. Default: 1.");
    flags.option("--seed", "N", recipe_.seed, "The same seed gives the same problems. Default: 1.");
    flags.option("--background", "FILE", background_path_,
                 "Write the ALC part of the ontology, which the problems are about, in functional syntax.");
  }

  Exit run(Session& session) override {
    input_.load(session);
    if (session.is_input(background_path_))
      throw UsageError("--background would replace the input " + background_path_ + "; give another file");
    session.input_is_read();
    const Background background(input_.ontology().axioms);
    const std::vector<Problem> problems = generate(background, session);
    if (!background_path_.empty()) {
      std::ostringstream text;
      write_ontology(with_axioms(input_.ontology(), background.axioms), Syntax::Functional, text);
      write_file(background_path_, text.view());
    }
    if (session.json()) {
      session.print_json("generated", [&](JsonWriter& json) {
        json.field("axioms", input_.ontology().axioms.size());
        write_problems(json, background, problems, input_.names());
      });
    } else {
      session.print(problems_text(background, problems, input_.names()));
    }
    return Exit::Answered;
  }

 private:
  std::vector<Problem> generate(const Background& background, Session& session) {
    std::vector<Problem> problems;
    if (count_ == 0) return problems;
    const Generator generator(background, recipe_, session.budget());
    while (problems.size() < count_) {
      session.progress("generating", problems.size(), count_);
      problems.push_back(generator.problem(problems.size(), session.budget()));
      input_.names().add(problems.back().observation);
    }
    return problems;
  }

  OntologyInput input_;
  Recipe recipe_;
  std::size_t count_ = 1;
  std::string background_path_;
};

const Registration<Generate> registration({
    .name = "generate",
    .summary = "Make up seeded abduction problems for experiments.",
    .example = "surmise generate data/clinic.omn --observe abox --axioms 1-3 --count 2",
});

}  // namespace
}  // namespace surmise::cli
