// surmise check
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Check : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, source);
    api::declare(options, request_);
  }

  Exit run(Session& session) override {
    api::Call& call = load(session);
    const Verdicts verdicts = api::check(call, request_);
    session.json() ? session.print_json(status_word(verdicts.verdict),
                                        [&](Json& out) { write_check(out, verdicts, call.names); })
                   : session.print(check_document(verdicts, request_.left_out), call.names);
    return Exit::Answered;
  }

 private:
  CheckRequest request_;
};

const Registration<Check> check_command({
    .name = "check",
    .summary = "Say whether an ontology is consistent, or entails some axioms.",
    .example = "surmise check data/clinic.omn",
    .formats = "text|json|markdown|html",
});

}  // namespace
}  // namespace surmise::cli
