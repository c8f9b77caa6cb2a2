// surmise as a library: what does an OWL ontology lack for an observation to follow?
//
//   surmise::Explainer menu("data/menu.omn");
//   const surmise::Result result = menu.explain({.observe = {"Minestrone SubClassOf VeganDish"}});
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

namespace surmise {
inline namespace v1 {

// The message is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Limits {
  double seconds = 60;           // 0 for no limit
  std::size_t memory_bytes = 0;  // of the whole process; 0 for no limit
  // The cancellation token. Set it from any thread or a signal handler; it must outlive the call.
  const std::atomic<bool>* cancelled = nullptr;
};

// Each field means what the flag of that name means to `surmise abduce`.
struct Query {
  std::vector<std::string> observe = {};     // axioms in Manchester syntax
  std::vector<std::string> forget = {};      // by default, what the observation concludes
  std::vector<std::string> abducibles = {};  // or the complement of `forget`
  std::string method = "support";
  std::size_t max_explanations = 100;
  unsigned threads = 0;
  bool why = false;
};

struct Result {
  struct Axiom {
    std::string text;        // Manchester syntax with labels
    std::string functional;  // functional syntax with full IRIs
  };
  struct Explanation {
    std::vector<Axiom> axioms;
    bool independent = false;  // proved, rather than left open
    std::vector<Axiom> why;    // if asked for and found within the limits
  };

  // "explained", "unexplained", "entailed", "contradictory", "inconsistent", "limit" or "incomplete".
  std::string status;
  std::vector<Explanation> explanations;  // best first
  bool truncated = false;
  std::string json;    // the whole answer, as from `surmise abduce --format json`
  std::string report;  // the same for people
};

// One ontology, loaded once and asked many times, by one thread at a time. The names and expressions that it
// meets stay in memory until the process ends.
class Explainer {
 public:
  // Reads a file in any supported syntax, with its imports. Throws Error at a limit too.
  explicit Explainer(const std::string& path, const Limits& limits = {});
  Explainer(Explainer&& other) noexcept;
  Explainer& operator=(Explainer&& other) noexcept;
  ~Explainer();

  // At a limit or when cancelled, the status is "limit" and the explanations are those found so far.
  Result explain(const Query& query, const Limits& limits = {});

  // What was odd in the file.
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  struct Loaded;
  std::unique_ptr<Loaded> loaded_;
};

}  // namespace v1
}  // namespace surmise
