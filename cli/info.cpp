// surmise info
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Info : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, source);
    api::declare(options, request_);
  }

  Exit run(Session& session) override {
    const InfoReport report = api::info(load(session), request_);
    session.json() ? session.print_json("read", [&](Json& out) { write_info(out, report); })
                   : session.print(info_text(report));
    return Exit::Answered;
  }

 private:
  InfoRequest request_;
};

const Registration<Info> info_command(
    {.name = "info",
     .summary = "Show an ontology's size, logic and imports, and what abduction can use.",
     .example = "surmise info data/clinic.omn"});

}  // namespace
}  // namespace surmise::cli
