// What the program says about itself, all made from the commands' own declarations.
#pragma once

#include "cli/command.hpp"

namespace surmise::cli {

std::string program_help();
std::string command_help(const CommandInfo& info);

// The flags of a command, with those that all commands share. Their setters must not be called.
std::vector<Flags::Flag> flags_of(const CommandInfo& info);

// "surmise abduce ONTOLOGY [FLAGS]"
std::string synopsis(const CommandInfo& info);

}  // namespace surmise::cli
