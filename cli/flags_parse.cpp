// The only file that includes CLI11.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/flags.hpp"

namespace surmise::cli {
namespace {

CLI::Option* add(CLI::App& app, const Flags::Flag& flag) {
  if (flag.form == Flags::Form::Switch) return app.add_flag(flag.names)->disable_flag_override();
  return app.add_option(flag.names)->expected(1)->take_all()->allow_extra_args(false);
}

void set_all(const Flags::Flag& flag, const std::vector<std::string>& values) {
  if (flag.form == Flags::Form::Argument && values.empty()) throw UsageError(flag.names + " is missing");
  if (flag.form == Flags::Form::Single && values.size() > 1) {
    throw UsageError(long_name(flag) + " may be given only once");
  }
  try {
    for (const std::string& value : values) flag.set(value);
  } catch (const UsageError& error) {
    throw UsageError(long_name(flag) + ": " + error.what());
  }
}

}  // namespace

void Flags::parse(std::vector<std::string> arguments) {
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  std::vector<const CLI::Option*> options;
  options.reserve(flags_.size());
  for (const Flag& flag : flags_) options.push_back(add(app, flag));

  std::reverse(arguments.begin(), arguments.end());
  try {
    app.parse(arguments);
  } catch (const CLI::ParseError& error) {
    const std::string message = error.what();
    const bool lacks_value = message.ends_with(" missing");
    throw UsageError(lacks_value ? message.substr(0, message.find(':')) + " needs a value" : message);
  }
  for (const std::string& extra : app.remaining()) {
    if (extra != "--") refuse(extra);
  }
  for (std::size_t i = 0; i < flags_.size(); ++i) {
    set_all(flags_[i], options[i]->results());
    if (options[i]->count() > 0) given_.push_back(long_name(flags_[i]));
  }
}

}  // namespace surmise::cli
