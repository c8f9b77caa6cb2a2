#include "cli/help.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "cli/tuning.hpp"
#include "logic/ranges.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

// The term, and beside it the text wrapped into a column.
std::string entry(const std::string& term, const std::string& text, std::size_t column) {
  std::string out;
  std::string line = "  " + term;
  const auto break_line = [&] { out += std::exchange(line, "") + '\n'; };
  if (line.size() >= column) break_line();
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (line.size() + word.size() >= tuning::help_width) break_line();
    line.resize(std::max(line.size(), column), ' ');
    line += ' ' + word;
  }
  return out + line + '\n';
}

}  // namespace

std::vector<Options::Option> flags_of(const CommandInfo& info) {
  Session session;
  const auto command = info.make();
  command->declare(session.options());
  session.declare(info.formats);
  std::vector<Options::Option> flags = session.options().all();
  std::vector<std::string> sections{"Arguments"};
  for (const Options::Option& flag : flags) sections.push_back(flag.section);
  sort_stably(flags, [&](const auto& a, const auto& b) {
    return ranges::find(sections, a.section) < ranges::find(sections, b.section);
  });
  return flags;
}

std::string usage(const Options::Option& flag) {
  return flag.value.empty() ? flag.names : flag.names + ' ' + flag.value;
}

std::string meaning(const Options::Option& flag) {
  return flag.form == Options::Form::Repeatable ? flag.help + " Repeatable." : flag.help;
}

std::string synopsis(const CommandInfo& info) {
  std::string out = "surmise " + std::string(info.name);
  for (const Options::Option& flag : flags_of(info)) {
    if (flag.form == Options::Form::Argument) out += ' ' + flag.names;
  }
  return out + " [FLAGS]";
}

std::string program_help() {
  std::string out = concat("surmise: ", purpose, ".\n");
  if (!commands().empty()) out += "\nExample:\n  " + std::string(commands().front().example) + '\n';
  out += "\nCommands:\n";
  for (const CommandInfo& info : commands())
    out += entry(std::string(info.name), std::string(info.summary), 12);
  return out +
         "\n'surmise COMMAND --help' lists a command's flags; 'surmise --version' gives the version.\n"
         "Exit status: " +
         concat(exit_statuses, "\n");
}

std::string command_help(const CommandInfo& info) {
  std::string out = "Example:\n  " + std::string(info.example) + "\n\n" + std::string(info.summary) +
                    "\n\nUsage: " + synopsis(info) + '\n';
  std::string section;
  for (const Options::Option& flag : flags_of(info)) {
    if (flag.section != section) out += '\n' + (section = flag.section) + ":\n";
    out += entry(usage(flag), meaning(flag), 28);
  }
  return out;
}

}  // namespace surmise::cli
