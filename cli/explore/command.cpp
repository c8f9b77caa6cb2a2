// surmise explore
#include "cli/command.hpp"

#include <unistd.h>

#include <csignal>

#include "cli/explore/dialogue.hpp"
#include "cli/explore/terminal.hpp"
#include "cli/line_reader.hpp"
#include "cli/process.hpp"
#include "logic/error.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

constexpr const char* session_prompt = "> ";

class Explore : public Command {
 public:
  void declare(Options& options) override {
    api::declare_settings(options, settings_);
    api::declare(options, source);
  }

  Exit run(Session& session) override {
    if (session.output_path() != "-")
      throw UsageError("-o does not go with explore; use 'save N FILE' at the prompt");
    session.claim_input("-");
    api::Call& call = load(session);
    call.warn_of_violations();
    session.input_is_read();
    session.next_budget(0);  // waiting for a line takes as long as it takes
    dialogue_.emplace(call, settings_, session);
    if (isatty(STDIN_FILENO) != 0 && session.prints_to_terminal()) {
      const auto completer = [this](std::string_view line) { return dialogue_->complete(line); };
      if (const auto terminal = Terminal::open(session_prompt, completer))
        return converse(*terminal, session);
      session.warn("libedit is not installed, so there is no line editing or completion");
    }
    return follow_script(session);
  }

 private:
  // Ctrl-C stops the command at hand, and an error ends nothing.
  Exit converse(Terminal& terminal, Session& session) {
    std::signal(SIGTERM, SIG_DFL);
    session.print("Start with 'observe AXIOM'. 'help' lists the commands, and Tab completes names.\n");
    while (const auto line = terminal.read_line()) {
      if (!is_blank(*line) && !obey(*line, session)) break;
      interrupted() = false;
    }
    return Exit::Answered;
  }

  // The commands are echoed, so that the output reads like a session at the prompt.
  Exit follow_script(Session& session) {
    const bool is_typed = isatty(STDIN_FILENO) != 0;
    LineReader lines("-");
    while (true) {
      if (is_typed) write_standard_error(session_prompt);
      const auto line = lines.next();
      if (!line) break;
      if (is_blank(*line)) continue;
      if (!is_typed) session.print(session_prompt + printable(*line) + '\n');
      // The numbers in later commands would refer to another list than their writer saw.
      if (!obey(*line, session) || (exit_ != Exit::Answered && !is_typed)) break;
    }
    return interrupted() ? Exit::Limit : is_typed ? Exit::Answered : exit_;
  }

  static bool is_blank(std::string_view line) { return trim(line).empty() || trim(line).starts_with('#'); }

  bool obey(const std::string& line, Session& session) {
    const auto report = [&](const std::exception& error, Exit exit) {
      session.progress("");
      session.note(concat("error: ", error.what()));
      exit_ = exit;
    };
    try {
      if (!dialogue_->obey(line)) return false;
      if (dialogue_->stopped_at_limit()) exit_ = Exit::Limit;
    } catch (const InputError& error) {
      report(error, Exit::BadInput);
    } catch (const OutputError& error) {
      report(error, Exit::BadInput);
    } catch (const LimitReached& reached) {
      report(reached, Exit::Limit);
    }
    session.print("\n");
    return true;
  }

  AbduceRequest settings_;
  std::optional<Dialogue> dialogue_;
  Exit exit_ = Exit::Answered;
};

const Registration<Explore> explore_command({
    .name = "explore",
    .summary = "Refine, reject and save explanations at a prompt.",
    .example = "surmise explore data/clinic.omn",
    .formats = "text",
});

}  // namespace
}  // namespace surmise::cli
