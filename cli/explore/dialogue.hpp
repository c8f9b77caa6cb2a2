// The commands of the prompt.
#pragma once

#include "api/exploration.hpp"
#include "cli/command.hpp"
#include "cli/explore/completion.hpp"

namespace surmise::cli {

class Dialogue {
 public:
  Dialogue(api::Call& call, const AbduceRequest& settings, Session& session);

  // False for `quit`. Throws InputError, OutputError or LimitReached, after which the dialogue can go on.
  bool obey(std::string_view line);

  Completion complete(std::string_view line);

  [[nodiscard]] bool stopped_at_limit() const {
    return exploration_.has_observation() && exploration_.findings().answer.limit;
  }

 private:
  struct Verb {
    std::string_view name;
    std::string_view argument;  // empty if it takes none
    std::string_view help;
    void (Dialogue::*act)(std::string_view);
    bool shows_answer;
  };
  static std::span<const Verb> verbs();

  void observe(std::string_view text);
  void also(std::string_view text);
  void refine(std::string_view text);
  void reject(std::string_view text);
  void assume(std::string_view text);
  void forget(std::string_view text);
  void keep(std::string_view text);
  void back(std::string_view text);
  void show(std::string_view text);
  void why(std::string_view text);
  void edits(std::string_view text);
  void save(std::string_view text);
  void help(std::string_view text);

  Axiom axiom(std::string_view text, std::vector<LastOperand>* last_operands = nullptr);
  std::pair<Axiom, Terms> observation(std::string_view text);  // with the names that it concludes
  Terms chosen(std::string_view label);
  void print(const Findings* findings);

  api::Call& call_;
  Session& session_;
  api::Exploration exploration_;
  Budget budget_;                   // of the command at hand
  std::vector<std::string> words_;  // for completion; made on first use
};

}  // namespace surmise::cli
