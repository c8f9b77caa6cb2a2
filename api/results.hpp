// Answers as the library's users get them: all in strings, which outlast the call.
#pragma once

#include <surmise/results.hpp>

#include "api/commands.hpp"

namespace surmise::api {

// A host that keeps the warnings for the JSON.
class Listener : public Host {
 public:
  void warn(std::string_view message) override { warnings.emplace_back(message); }

  std::vector<std::string> warnings;
};

// Each answers the request. The listener is the call's host.
AbduceResult result_of(Call& call, const AbduceRequest& request, const Listener& listener);
CheckResult result_of(Call& call, const CheckRequest& request, const Listener& listener);
ClassifyResult result_of(Call& call, const ClassifyRequest& request, const Listener& listener);
ForgetResult result_of(Call& call, const ForgetRequest& request, const Listener& listener);
MatchResult result_of(Call& call, const MatchRequest& request, const Listener& listener);
GenerateResult result_of(Call& call, const GenerateRequest& request, const Listener& listener);
ConvertResult result_of(Call& call, const ConvertRequest& request, const Listener& listener);
InfoResult result_of(Call& call, const InfoRequest& request, const Listener& listener);

// The report of a command that has nothing to show at a limit.
std::string stop_note(Limit limit);

}  // namespace surmise::api
