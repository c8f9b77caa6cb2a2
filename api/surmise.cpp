#include <surmise/surmise.hpp>

#include "api/guard.hpp"
#include "api/results.hpp"
#include "logic/system.hpp"

namespace surmise {
namespace {

template <typename Result, typename Loaded, typename Request>
Result ask(const std::shared_ptr<const Loaded>& loaded, const Request& request, const Limits& limits) {
  const auto result = std::make_shared<Result>();
  const std::optional<Limit> limit =
      api::run_guarded(limits, [loaded, request, result](const Budget& budget) {
        api::Listener listener;
        api::Call call(*loaded->workspace, listener, budget);
        *result = api::result_of(call, request, listener);
      });
  if (!limit) return std::move(*result);
  Result stopped;
  stopped.status = "limit";
  stopped.json = json_message(stopped.status, LimitReached(*limit).what());
  stopped.report = api::stop_note(*limit);
  return stopped;
}

}  // namespace

struct Explainer::Loaded {
  ~Loaded() {
    const api::Activity closing;
    workspace.reset();
    return_free_memory();
  }

  std::optional<api::Workspace> workspace;
};

Explainer Explainer::open(const Source& source, const Limits& limits) {
  const auto loaded = std::make_shared<Loaded>();
  const std::optional<Limit> limit = api::run_guarded(limits, [loaded, source](const Budget& budget) {
    api::Listener listener;
    loaded->workspace.emplace(source, listener, budget);
  });
  if (limit) throw Error(LimitReached(*limit).what());
  return Explainer(loaded);
}

Explainer::Explainer(const std::string& path, const Limits& limits)
    : Explainer(open({.path = path}, limits)) {}
Explainer::Explainer(std::shared_ptr<const Loaded> loaded) : loaded_(std::move(loaded)) {}
Explainer::Explainer(Explainer&& other) noexcept = default;
Explainer& Explainer::operator=(Explainer&& other) noexcept = default;
Explainer::~Explainer() = default;

AbduceResult Explainer::abduce(const AbduceRequest& request, const Limits& limits) const {
  return ask<AbduceResult>(loaded_, request, limits);
}

CheckResult Explainer::check(const CheckRequest& request, const Limits& limits) const {
  return ask<CheckResult>(loaded_, request, limits);
}

ClassifyResult Explainer::classify(const ClassifyRequest& request, const Limits& limits) const {
  return ask<ClassifyResult>(loaded_, request, limits);
}

ForgetResult Explainer::forget(const ForgetRequest& request, const Limits& limits) const {
  return ask<ForgetResult>(loaded_, request, limits);
}

MatchResult Explainer::match(const MatchRequest& request, const Limits& limits) const {
  return ask<MatchResult>(loaded_, request, limits);
}

GenerateResult Explainer::generate(const GenerateRequest& request, const Limits& limits) const {
  return ask<GenerateResult>(loaded_, request, limits);
}

ConvertResult Explainer::convert(const ConvertRequest& request, const Limits& limits) const {
  return ask<ConvertResult>(loaded_, request, limits);
}

InfoResult Explainer::info(const InfoRequest& request, const Limits& limits) const {
  return ask<InfoResult>(loaded_, request, limits);
}

Result Explainer::explain(const Query& query, const Limits& limits) {
  return abduce(query, limits);
}

const std::vector<std::string>& Explainer::warnings() const {
  return loaded_->workspace->ontology().warnings;
}

}  // namespace surmise
