// A command is one file in this folder: a class derived from Command, and a Registration for it.
#pragma once

#include <memory>
#include <string_view>

#include "api/commands.hpp"
#include "cli/session.hpp"

namespace surmise::cli {

class Command {
 public:
  virtual ~Command() = default;

  // The session adds --format, -o, --timeout and --max-memory.
  virtual void declare(Options& options) = 0;

  // May throw UsageError, InputError or LimitReached. The command is never destroyed, so what takes long to
  // free is best kept in its members.
  virtual Exit run(Session& session) = 0;

 protected:
  // Loads the ontology, and begins the one call of the run.
  api::Call& load(Session& session, bool all_annotations = false);

  Source source;

 private:
  std::optional<api::Workspace> workspace_;
  std::optional<api::Call> call_;
};

// In the syntax that the ending of the path asks for.
void save_patch(const api::Patch& patch, const std::string& path, const api::Call& call, Session& session);

struct CommandInfo {
  std::string_view name;
  std::string_view summary;                // one line
  std::string_view example;                // a command line that works in a checkout; it leads the help
  std::string_view formats = "text|json";  // the first is the default
  std::unique_ptr<Command> (*make)() = nullptr;
};

void register_command(const CommandInfo& info);

// Sorted by name.
const std::vector<CommandInfo>& commands();

// A command's file ends with one of these as a constant.
template <typename Derived>
struct Registration {
  explicit Registration(CommandInfo info) {
    info.make = []() -> std::unique_ptr<Command> { return std::make_unique<Derived>(); };
    register_command(info);
  }
};

}  // namespace surmise::cli
