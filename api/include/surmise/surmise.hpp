// surmise as a library: what does an OWL ontology lack for an observation to follow?
//
//   surmise::Explainer menu("data/menu.omn");
//   const auto result = menu.abduce({.observe = {"Minestrone SubClassOf VeganDish"}});
//   for (const auto& explanation : result.explanations) use(explanation.axioms);
//
// The library never prints, exits or handles signals. Bad input throws surmise::Error.
#pragma once

#include <atomic>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "requests.hpp"
#include "results.hpp"

namespace surmise {
inline namespace v1 {

// The message is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Limits {
  double seconds = 60;           // 0 for no limit
  std::size_t memory_bytes = 0;  // that surmise holds, without the rest of the process; 0 for no limit
  // The cancellation token. Set it from any thread or a signal handler; it must outlive the call.
  const std::atomic<bool>* cancelled = nullptr;
};

// One ontology, loaded once and asked many times, from any number of threads. A question leaves nothing
// behind, and the ontology's memory is freed with this.
class Explainer {
 public:
  // Reads a file in any supported syntax, with its imports. Throws Error at a limit too.
  explicit Explainer(const std::string& path, const Limits& limits = {});
  static Explainer open(const Source& source, const Limits& limits = {});
  Explainer(Explainer&& other) noexcept;
  Explainer& operator=(Explainer&& other) noexcept;
  ~Explainer();

  // The commands of the program.
  [[nodiscard]] AbduceResult abduce(const AbduceRequest& request, const Limits& limits = {}) const;
  [[nodiscard]] CheckResult check(const CheckRequest& request = {}, const Limits& limits = {}) const;
  [[nodiscard]] ClassifyResult classify(const ClassifyRequest& request = {}, const Limits& limits = {}) const;
  [[nodiscard]] ForgetResult forget(const ForgetRequest& request, const Limits& limits = {}) const;
  [[nodiscard]] MatchResult match(const MatchRequest& request, const Limits& limits = {}) const;
  [[nodiscard]] GenerateResult generate(const GenerateRequest& request = {}, const Limits& limits = {}) const;
  [[nodiscard]] ConvertResult convert(const ConvertRequest& request = {}, const Limits& limits = {}) const;
  [[nodiscard]] InfoResult info(const InfoRequest& request = {}, const Limits& limits = {}) const;

  // Another name for `abduce`.
  Result explain(const Query& query, const Limits& limits = {});

  // What was odd in the file.
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  struct Loaded;
  explicit Explainer(std::shared_ptr<const Loaded> loaded);
  std::shared_ptr<const Loaded> loaded_;
};

}  // namespace v1
}  // namespace surmise
