// surmise match
#include "cli/command.hpp"

namespace surmise::cli {
namespace {

class Match : public Command {
 public:
  void declare(Options& options) override {
    api::declare(options, request_);
    api::declare(options, source);
  }

  Exit run(Session& session) override {
    api::validate(request_);
    api::Call& call = load(session);
    const MatchReport report = api::match_offers(call, request_);
    session.json()
        ? session.print_json(match_status(report), [&](Json& out) { write_match(out, report, call.names); })
        : session.print(match_text(report, call.names));
    return report.limit ? Exit::Limit : Exit::Answered;
  }

 private:
  MatchRequest request_;
};

const Registration<Match> match_command({
    .name = "match",
    .summary = "Say how well offers meet a request, and what to give up or assume.",
    .example = "surmise match data/flats.omn --request 'FamilyFlat and Furnished' --offers-of Flat",
});

}  // namespace
}  // namespace surmise::cli
