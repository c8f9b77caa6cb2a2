// The only file that includes CLI11.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/flags.hpp"
#include "logic/ranges.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

CLI::Option* add(CLI::App& app, const Options::Option& flag) {
  if (flag.form == Options::Form::Switch) return app.add_flag(flag.names)->disable_flag_override();
  return app.add_option(flag.names)->expected(1)->take_all()->allow_extra_args(false);
}

void set_all(const Options::Option& flag, const std::vector<std::string>& values) {
  if (flag.form == Options::Form::Argument && values.empty()) throw UsageError(flag.names + " is missing");
  if (flag.form == Options::Form::Single && values.size() > 1) {
    throw UsageError(flag.long_name() + " may be given only once");
  }
  try {
    for (const std::string& value : values) flag.set(value);
  } catch (const UsageError& error) {
    throw UsageError(flag.long_name() + ": " + error.what());
  }
}

[[noreturn]] void refuse(const std::string& extra, const Options& options) {
  if (!extra.starts_with('-')) {
    throw UsageError("unexpected argument " + excerpt(extra) +
                     ": a flag takes one value, and one with spaces needs quotes");
  }
  const std::string typed = extra.substr(0, extra.find('='));
  std::size_t least = 3;
  std::string advice;
  for (const Options::Option& flag : options.all()) {
    const std::string name = flag.long_name();
    const std::size_t distance =
        typed.size() > 4 && name.starts_with(typed) ? 2 : edit_distance(typed, name, least);
    if (distance >= least) continue;
    least = distance;
    advice = "; did you mean " + name + '?';
  }
  throw UsageError("unknown flag " + typed + advice);
}

}  // namespace

std::set<std::string> parse_flags(const Options& options, std::vector<std::string> arguments) {
  const std::vector<Options::Option>& flags = options.all();
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  std::vector<const CLI::Option*> parsed;
  parsed.reserve(flags.size());
  for (const Options::Option& flag : flags) parsed.push_back(add(app, flag));

  ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    const std::string message = error.what();
    const bool lacks_value = message.ends_with(" missing");
    throw UsageError(lacks_value ? message.substr(0, message.find(':')) + " needs a value" : message);
  }
  for (const std::string& extra : app.remaining()) {
    if (extra != "--") refuse(extra, options);
  }
  std::set<std::string> given;
  for (std::size_t i = 0; i < flags.size(); ++i) {
    set_all(flags[i], parsed[i]->results());
    if (parsed[i]->count() > 0) given.insert(flags[i].long_name());
  }
  return given;
}

}  // namespace surmise::cli
