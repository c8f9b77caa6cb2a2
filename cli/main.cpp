// Picks the command, runs it on a large stack, and turns every failure into one line and an exit status.
#include <unistd.h>

#include <algorithm>
#include <thread>

#include "cli/help.hpp"
#include "cli/manual.hpp"
#include "cli/process.hpp"
#include "logic/ranges.hpp"
#include "logic/system.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

using Arguments = std::vector<std::string>;

// Known before the flags are parsed, so that wrong usage is answered in JSON too.
bool asks_for_json(const Arguments& arguments) {
  const Arguments pair{"--format", "json"};
  return ranges::count(arguments, "--format=json") > 0 ||
         std::search(arguments.begin(), arguments.end(), pair.begin(), pair.end()) != arguments.end();
}

bool is_help(const std::string& argument) {
  return argument == "--help" || argument == "-h" || argument == "help";
}

const CommandInfo& find_command(const std::string& name) {
  std::vector<std::string> known;
  for (const CommandInfo& info : commands()) {
    if (info.name == name) return info;
    known.emplace_back(info.name);
  }
  throw UsageError("unknown command '" + name + "'; the commands are " + join(known, ", "));
}

// The text to print, if the arguments ask about the program itself.
std::optional<std::string> about(const Arguments& arguments) {
  if (arguments[0] == "--version") return "surmise " SURMISE_VERSION "\n";
  if (arguments[0] == "--man-page") return man_page(SURMISE_VERSION);
  if (arguments[0] == "--bash-completion") return bash_completion();
  if (is_help(arguments[0])) {
    return arguments.size() == 1 ? program_help() : command_help(find_command(arguments[1]));
  }
  const auto is_help_flag = [](const std::string& word) { return word.starts_with('-') && is_help(word); };
  if (ranges::none_of(arguments, is_help_flag)) return std::nullopt;
  return command_help(find_command(arguments[0]));
}

Exit dispatch(const Arguments& arguments, Session& session) {
  if (arguments.empty()) {
    write_standard_error(program_help());
    return Exit::WrongUsage;
  }
  if (const auto text = about(arguments)) {
    Output().write(*text);
    return Exit::Answered;
  }
  const CommandInfo& info = find_command(arguments[0]);
  static const std::unique_ptr<Command> command = info.make();
  command->declare(session.options());
  session.declare(info.formats);
  try {
    session.start({arguments.begin() + 1, arguments.end()});
    const Exit exit = command->run(session);
    session.finish();
    return exit;
  } catch (const UsageError& error) {
    throw UsageError(std::string(error.what()) + " (see 'surmise " + arguments[0] + " --help')");
  }
}

Exit run(const Arguments& arguments, Session& session) {
  if (asks_for_json(arguments)) session.assume_format("json");
  try {
    return dispatch(arguments, session);
  } catch (const UsageError& error) {
    session.fail(error.what());
    return Exit::WrongUsage;
  } catch (const LimitReached& reached) {
    session.stop(reached.limit());
    return Exit::Limit;
  } catch (const std::bad_alloc&) {
    session.stop(Limit::Memory);
    return Exit::Limit;
  } catch (const std::exception& error) {
    session.fail(error.what());
    return Exit::BadInput;
  }
}

}  // namespace
}  // namespace surmise::cli

int main(int argc, char** argv) {
  using namespace surmise::cli;
  prepare_process();
  Session session;
  // Nothing is buffered, and the system frees memory faster than destructors do.
  const auto work = [&] { _exit(static_cast<int>(run({argv + 1, argv + argc}, session))); };
  try {
    surmise::DeepThread(work).detach();
  } catch (const std::system_error&) {
    work();
  }
  for (;;) {
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    session.watch();
  }
}
