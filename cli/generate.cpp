// surmise generate
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Generate : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, source);
    api::declare(options, request_);
    options.option("--background", "FILE", background_path_,
                   "Write the ALC part of the ontology, which the problems are about, in functional syntax.");
  }

  Exit run(Session& session) override {
    api::validate(request_);
    api::Call& call = load(session);
    if (session.is_input(background_path_))
      throw UsageError("--background would replace the input " + background_path_ + "; give another file");
    const ProblemsReport report = api::generate(call, request_);
    if (!background_path_.empty()) write_file(background_path_, api::background_text(call, report));
    session.json()
        ? session.print_json("generated", [&](Json& out) { write_problems(out, report, call.names); })
        : session.print(problems_text(report, call.names));
    return Exit::Answered;
  }

 private:
  GenerateRequest request_;
  std::string background_path_;
};

const Registration<Generate> generate_command({
    .name = "generate",
    .summary = "Make up seeded abduction problems for experiments.",
    .example = "surmise generate data/clinic.omn --observe abox --axioms 1-3 --count 2",
});

}  // namespace
}  // namespace surmise::cli
