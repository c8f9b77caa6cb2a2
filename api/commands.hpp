// For each command: the options of its request, the check that they go together, and the function that
// answers it.
//
// `validate` needs no ontology, so a front end can call it before it loads one; it throws UsageError. An
// answer lasts as long as its call. It may report a limit, or the function throws LimitReached.
#pragma once

#include "api/call.hpp"
#include "api/patch.hpp"
#include "report/check_report.hpp"
#include "report/classify_report.hpp"
#include "report/info_report.hpp"
#include "report/match_report.hpp"
#include "report/problems_report.hpp"
#include "report/view_report.hpp"

namespace surmise::api {

struct Abduction {
  [[nodiscard]] bool stopped_at_limit() const;

  Findings findings;
  std::optional<Patch> patch;
  std::unique_ptr<Inquiry> inquiry;  // takes a while to free, which need not delay the answer
};
// Takes each explanation as soon as it is found, where the method allows that. The report then leaves them
// out.
using ShowAsFound = std::function<void(const Terms& axioms)>;

void declare(Options& options, AbduceRequest& request);
// Those of its options that stay the same through a dialogue, and those that ask for a patch.
void declare_settings(Options& options, AbduceRequest& request);
void declare_patch(Options& options, AbduceRequest& request);
void validate(const AbduceRequest& request);
Logic logic_of(const AbduceRequest& request);
Plan settings_of(const AbduceRequest& request, Host& host);
Abduction abduce(Call& call, const AbduceRequest& request, const ShowAsFound& show = {});

void declare(Options& options, CheckRequest& request);
Verdicts check(Call& call, const CheckRequest& request);

void declare(Options& options, ClassifyRequest& request);
ClassifyReport classify(Call& call, const ClassifyRequest& request);
Ontology inferred_ontology(const ClassifyReport& report);

void declare(Options& options, ForgetRequest& request);
void validate(const ForgetRequest& request);
ViewReport forget(Call& call, const ForgetRequest& request);

void declare(Options& options, MatchRequest& request);
void validate(const MatchRequest& request);
MatchReport match_offers(Call& call, const MatchRequest& request);

void declare(Options& options, GenerateRequest& request);
void validate(const GenerateRequest& request);
ProblemsReport generate(Call& call, const GenerateRequest& request);
std::string background_text(const Call& call, const ProblemsReport& report);

void declare(Options& options, ConvertRequest& request);
std::string convert(Call& call, const ConvertRequest& request);

void declare(Options& options, InfoRequest& request);
InfoReport info(Call& call, const InfoRequest& request);

}  // namespace surmise::api
