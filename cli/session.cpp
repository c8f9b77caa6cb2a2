#include "cli/session.hpp"

#include <unistd.h>

#include <utility>

#include "cli/process.hpp"
#include "logic/ranges.hpp"
#include "logic/system.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

using namespace std::chrono_literals;
using Clock = Budget::Clock;

bool wants_colour() {
  const char* refused = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (refused == nullptr || *refused == '\0') && terminal != nullptr &&
         std::string_view(terminal) != "dumb";
}

}  // namespace

void Session::declare(std::string_view formats) {
  const std::vector<std::string> words = split(formats, '|');
  options_.section("Output and limits");
  options_.choice("--format", format_, words, ("The form of the result. Default: " + words[0] + ".").c_str());
  options_.option("-o,--output", "FILE", output_path_, "Write the result to this file, once it is whole.");
  options_.option("--timeout", "SECONDS", seconds_, "Stop after this long. Default: 60; 0 for no limit.");
  options_.option(
      "--max-memory", "SIZE", [this](const std::string& text) { bytes_ = read_size(text); },
      "Stop at this much memory, such as 512M or 4G. Default: half of the machine's; 0 for no limit.");
  if (!json()) format_ = words[0];
}

void Session::start(std::vector<std::string> arguments) {
  given_ = parse_flags(options_, std::move(arguments));
  const std::scoped_lock lock(mutex_);
  if (!bytes_) bytes_ = default_memory_limit();
  budget_ = Budget(seconds_, *bytes_, &interrupted());
  started_ = Clock::now();
  watched_ = true;
  output_ = std::make_unique<Output>(output_path_);
  output_->check_writable();
}

Budget Session::next_budget(std::optional<double> seconds) {
  const std::scoped_lock lock(mutex_);
  watched_ = false;
  started_ = Clock::now();
  progress("");
  return budget_ = Budget(seconds.value_or(seconds_), *bytes_, &interrupted());
}

bool Session::prints_to_terminal() const {
  return output_->is_standard_output() && isatty(STDOUT_FILENO) != 0;
}

void Session::print(std::string_view text) {
  const std::scoped_lock lock(mutex_);
  watched_ = false;  // half an answer is worse than a late one
  progress("");
  output_->write(text);
}

void Session::print_json(std::string_view status, const std::function<void(Json&)>& write_fields) {
  std::unique_lock lock(mutex_);
  const std::vector<std::string> warnings = std::exchange(warnings_, {});
  lock.unlock();
  print(json_answer(status, write_fields, &warnings));
}

void Session::print(const Block& root, const Names& names) {
  for (const auto& [ending, meant] : {std::pair(".html", "html"), {".md", "markdown"}, {".json", "json"}}) {
    if (!is_given("--format") && output_path_.ends_with(ending))
      warn(output_path_ + " gets plain text; did you mean --format " + meant + '?');
  }
  print(to_format(root, names, format_, prints_to_terminal() && wants_colour()));
}

std::string Session::report_or_owl_format() const {
  if (is_given("--format")) return report_format();
  if (std::string owl = format_of_path(output_path_); !owl.empty()) return owl;
  for (const std::string_view ending : {".ttl", ".nt", ".omn", ".obo", ".json", ".jsonld", ".xml", ".gz"}) {
    if (!fold_case(output_path_).ends_with(ending)) continue;
    throw UsageError(concat("cannot tell what to write for ", ending, ": use .ofn (functional syntax), .owx ",
                            "(OWL/XML) or .owl (RDF/XML), or pass --format"));
  }
  return report_format();
}

void Session::print_to_standard_output() {
  const std::scoped_lock lock(mutex_);
  output_path_ = "-";
  output_ = std::make_unique<Output>();
}

void Session::warn(std::string_view message) {
  const std::scoped_lock lock(mutex_);
  note("warning: " + warnings_.emplace_back(message));
}

void Session::warn_of_ontology(const std::vector<std::string>& messages) {
  if (!std::exchange(has_warned_of_ontology_, true)) warn_each(messages);
}

void Session::note(std::string_view message) {
  const std::scoped_lock lock(mutex_);
  clear_progress();
  write_standard_error("surmise: " + printable(message) + '\n');
}

void Session::progress(std::string_view phase, std::size_t done, std::size_t total) {
  const std::scoped_lock lock(mutex_);
  progress_ = phase;
  if (total > 0) progress_ += ' ' + std::to_string(done) + '/' + std::to_string(total);
  if (phase.empty()) clear_progress();
}

bool Session::wants_previews() {
  const std::scoped_lock lock(mutex_);
  return watched_ && isatty(STDERR_FILENO) != 0;
}

void Session::preview(std::string_view explanation) {
  const std::scoped_lock lock(mutex_);
  previews_.emplace_back(explanation);
  show_previews();
}

void Session::show_previews() {
  if (!watched_ || Clock::now() - started_ < 400ms) return;
  for (const std::string& explanation : std::exchange(previews_, {})) note("found so far: " + explanation);
}

void Session::claim_input(const std::string& path) {
  if (!inputs_.insert(path).second && path == "-") throw UsageError("only one file can be standard input");
  if (!writes_in_place_ && is_same_file(path, output_path_))
    throw UsageError("-o would replace the input " + path + "; give another file");
}

bool Session::is_input(const std::string& path) const {
  return ranges::any_of(inputs_, [&](const std::string& input) { return is_same_file(input, path); });
}

void Session::input_is_read() {
  const std::scoped_lock lock(mutex_);
  reading_ = false;
  progress("");
}

void Session::finish() {
  const std::scoped_lock lock(mutex_);
  print("");
  output_->commit();
}

void Session::fail(std::string_view message) {
  give_up("error: " + std::string(message), json_message("error", message));
}

void Session::stop(Limit limit) {
  const std::string message = LimitReached(limit).what();
  const char* advice = limit == Limit::Time     ? "; see --timeout"
                       : limit == Limit::Memory ? "; see --max-memory"
                                                : "";
  give_up(message + advice, json_message("limit", message));
}

void Session::give_up(std::string_view message, std::string_view json_object) {
  const std::scoped_lock lock(mutex_);
  watched_ = false;
  progress("");
  if (output_) output_->discard();
  note(message);
  try {
    if (json()) Output().write(json_object);
  } catch (const OutputError&) {
    // The message on standard error is all that can be done.
  }
}

void Session::watch() {
  const std::scoped_lock lock(mutex_);
  show_previews();
  show_progress();
  if (!watched_) return;
  const auto limit = budget_.exceeded();
  if (!limit) return overrun_since_.reset();
  if (!overrun_since_) overrun_since_ = Clock::now();
  // The engine stops by itself and keeps what it has found, so it gets far longer than it should need.
  if (Clock::now() - *overrun_since_ < (reading_ ? 100ms : 3000ms)) return;
  stop(*limit);
  _exit(static_cast<int>(Exit::Limit));
}

void Session::show_progress() {
  const auto elapsed = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - started_);
  if (progress_.empty() || elapsed < 1s || isatty(STDERR_FILENO) == 0) return;
  write_standard_error('\r' + progress_ + " (" + std::to_string(elapsed.count()) + " s)\x1b[K");
  progress_shown_ = true;
}

void Session::clear_progress() {
  if (std::exchange(progress_shown_, false)) write_standard_error("\r\x1b[K");
}

}  // namespace surmise::cli
