// One run of a command: its limits, its output, its warnings and its progress line.
#pragma once

#include <memory>
#include <mutex>
#include <set>
#include <string>
#include <vector>

#include "cli/flags.hpp"
#include "cli/output.hpp"
#include "logic/budget.hpp"
#include "report/json_writer.hpp"

namespace surmise::cli {

enum class Exit : std::uint8_t { Answered = 0, BadInput = 1, WrongUsage = 2, Limit = 3 };

// Any thread may call `print`, `warn`, `note` and `progress`.
class Session {
 public:
  // For commands.

  [[nodiscard]] const Flags& flags() const { return flags_; }
  [[nodiscard]] const std::string& format() const { return format_; }
  [[nodiscard]] bool json() const { return format_ == "json"; }
  [[nodiscard]] const std::string& output_path() const { return output_path_; }  // "-" without -o
  [[nodiscard]] bool prints_to_terminal() const;

  [[nodiscard]] double timeout() const { return seconds_; }

  // The limits of the whole run.
  [[nodiscard]] const Budget& budget() const { return budget_; }
  // For commands that answer many questions: the limits afresh, in place of those of the whole run.
  Budget next_budget(std::optional<double> seconds = std::nullopt);

  // Writes results to standard output or the -o file, unbuffered. Users' text in it must be `printable`.
  void print(std::string_view text);
  // For a command that writes the -o file itself: `print` then goes to standard output.
  void print_to_standard_output();
  // Prints the JSON answer, with the warnings so far. `write_fields` takes a JsonWriter&.
  void print_json(std::string_view status, const auto& write_fields) {
    print(json_answer(status, [&](JsonWriter& json) {
      write_fields(json);
      json.key("warnings").array(take_warnings());
    }));
  }

  // One line on standard error. A warning is also kept for the JSON.
  void warn(std::string_view message);
  void warn_each(const std::vector<std::string>& messages);
  void note(std::string_view message);
  std::vector<std::string> take_warnings();

  // What the run is doing, shown on a terminal once it has passed a second. `total` is 0 if unknown.
  void progress(std::string_view phase, std::size_t done = 0, std::size_t total = 0);

  // Call for each file that is read. Throws UsageError if standard input would be read a second time, or if
  // -o would replace the file.
  void claim_input(const std::string& path);
  [[nodiscard]] bool is_input(const std::string& path) const;
  // For a command whose result is a new version of the ontology: -o may name an input.
  void allow_writing_in_place() { writes_in_place_ = true; }

  // Until this is called nothing is worth waiting for, so a limit ends the run even inside a blocked read.
  void input_is_read();

  // For main.

  Flags& flags_to_declare() { return flags_; }
  void declare(std::string_view formats);
  void assume_format(std::string format) { format_ = std::move(format); }
  void start();
  void finish();
  void fail(std::string_view message);
  void stop(Limit limit);
  // Called a few times a second from another thread. Ends the process if the command overruns a limit.
  void watch();

 private:
  void clear_progress();
  void show_progress();
  void give_up(std::string_view message, std::string_view json_object);

  Flags flags_;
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
  bool progress_shown_ = false;
  bool watched_ = false;
  bool reading_ = true;
  Budget::Clock::time_point started_;
  std::optional<Budget::Clock::time_point> overrun_since_;
};

}  // namespace surmise::cli
