// One run of a command: its limits, its output, its warnings and its progress line.
#pragma once

#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "api/host.hpp"
#include "cli/flags.hpp"
#include "cli/output.hpp"
#include "logic/budget.hpp"
#include "report/document.hpp"

namespace surmise::cli {

enum class Exit : std::uint8_t { Answered = 0, BadInput = 1, WrongUsage = 2, Limit = 3 };

// Any thread may call `print`, `warn`, `note`, `progress` and `preview`.
class Session : public api::Host {
 public:
  // For commands.

  [[nodiscard]] bool is_given(const std::string& flag) const { return given_.contains(flag); }
  [[nodiscard]] const std::string& format() const { return format_; }
  [[nodiscard]] bool json() const { return format_ == "json"; }
  [[nodiscard]] const std::string& output_path() const { return output_path_; }  // "-" without -o
  [[nodiscard]] bool prints_to_terminal() const;
  // The format for a request: that of --format, with text for JSON. And the same, except that without the
  // flag the ending of -o may name an OWL syntax. Throws UsageError for the ending of one that surmise cannot
  // write.
  [[nodiscard]] std::string report_format() const { return json() ? "text" : format_; }
  [[nodiscard]] std::string report_or_owl_format() const;

  [[nodiscard]] double timeout() const { return seconds_; }

  // The limits of the whole run.
  [[nodiscard]] const Budget& budget() const { return budget_; }
  // For commands that answer many questions: the limits afresh, in place of those of the whole run.
  Budget next_budget(std::optional<double> seconds = std::nullopt);

  // Writes results to standard output or the -o file, unbuffered. Users' text in it must be `printable`.
  void print(std::string_view text);
  // For a command that writes the -o file itself: `print` then goes to standard output.
  void print_to_standard_output();
  // Prints the JSON answer, with the warnings so far.
  void print_json(std::string_view status, const std::function<void(Json&)>& write_fields);
  // Prints in the session's format. Text is coloured on a terminal.
  void print(const Block& root, const Names& names);

  // One line on standard error. A warning is also kept for the JSON.
  void warn(std::string_view message) override;
  void warn_of_ontology(const std::vector<std::string>& messages) override;  // only the first time
  void note(std::string_view message);

  // What the run is doing, shown on a terminal once it has passed a second. `total` is 0 if unknown.
  void progress(std::string_view phase, std::size_t done = 0, std::size_t total = 0) override;
  // Shown on a terminal, unless the answer comes almost at once.
  bool wants_previews() override;
  void preview(std::string_view explanation) override;

  // Call for each file that is read. Throws UsageError if standard input would be read a second time, or if
  // -o would replace the file.
  void claim_input(const std::string& path) override;
  [[nodiscard]] bool is_input(const std::string& path) const;
  // For a command whose result is a new version of the ontology: -o may name an input.
  void allow_writing_in_place() { writes_in_place_ = true; }

  // Until this is called nothing is worth waiting for, so a limit ends the run even inside a blocked read.
  void input_is_read() override;

  // For main.

  Options& options() { return options_; }
  void declare(std::string_view formats);
  void assume_format(std::string format) { format_ = std::move(format); }
  void start(std::vector<std::string> arguments);
  void finish();
  void fail(std::string_view message);
  void stop(Limit limit);
  // Called a few times a second from another thread. Ends the process if the command overruns a limit.
  void watch();

 private:
  void clear_progress();
  void show_progress();
  void show_previews();
  void give_up(std::string_view message, std::string_view json_object);

  Options options_;
  std::set<std::string> given_;
  std::string format_ = "text";
  std::string output_path_ = "-";
  double seconds_ = 60;
  std::optional<std::size_t> bytes_;
  Budget budget_;
  std::set<std::string> inputs_;
  bool writes_in_place_ = false;

  std::recursive_mutex mutex_;  // guards what follows
  std::unique_ptr<Output> output_;
  std::vector<std::string> warnings_;
  std::string progress_;
  std::vector<std::string> previews_;  // not yet shown
  bool progress_shown_ = false;
  bool watched_ = false;
  bool reading_ = true;
  bool has_warned_of_ontology_ = false;
  Budget::Clock::time_point started_;
  std::optional<Budget::Clock::time_point> overrun_since_;
};

}  // namespace surmise::cli
