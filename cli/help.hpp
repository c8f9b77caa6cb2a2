// What the program says about itself, all made from the commands' own declarations.
#pragma once

#include "cli/command.hpp"

namespace surmise::cli {

constexpr std::string_view purpose = "find what an OWL ontology lacks for an observation to follow";
constexpr std::string_view exit_statuses =
    "0 answered, 1 unusable input, 2 wrong usage, 3 stopped at a limit.";

std::string program_help();
std::string command_help(const CommandInfo& info);

// The flags of a command, with those that all commands share. Their setters must not be called.
std::vector<Options::Option> flags_of(const CommandInfo& info);

// "--format text|json", and what it does.
std::string usage(const Options::Option& flag);
std::string meaning(const Options::Option& flag);

// "surmise abduce ONTOLOGY [FLAGS]"
std::string synopsis(const CommandInfo& info);

}  // namespace surmise::cli
